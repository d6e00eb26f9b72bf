#include "support/benchmark_program.h"

#include <fmt/core.h>

#include <random>

namespace pasqal::test_support {
namespace {

// Functions call each other in chains of this length.
constexpr int kChain = 10;

constexpr std::string_view kFunction = R"(function f{k}(n: integer): integer;
var i, s: integer;
begin
  s := {start};
  for {range} do
  begin
    if ((s > {threshold}) and (i <> {skipped})) then
      s := s - i{before_else}
    else
      s := s + {stride};
    total := total + 1;
  end;
  i := 0;
  repeat
    i := i + {stride};
    s := s - 1;
  until (i > {bound});
  f{k} := s - {subtrahend};
end;

)";

std::string function(int k, Dialect dialect, std::minstd_rand& random) {
  const auto small_number = [&random] { return 2 + (random() % 38); };
  const auto threshold = small_number();
  const auto skipped = small_number();
  const auto stride = small_number();
  const bool pasqal = dialect == Dialect::PasQal;
  const std::string subtrahend = k % kChain == 0 ? "n" : fmt::format("f{}(n)", k - 1);
  return fmt::format(fmt::runtime(kFunction), fmt::arg("k", k), fmt::arg("start", 1000 + k),
                     fmt::arg("range", pasqal ? "(i := 1 to n)" : "i := 1 to n"),
                     fmt::arg("threshold", threshold), fmt::arg("skipped", skipped),
                     fmt::arg("before_else", pasqal ? ";" : ""), fmt::arg("stride", stride),
                     fmt::arg("bound", threshold + skipped), fmt::arg("subtrahend", subtrahend));
}

}  // namespace

std::string benchmark_program(int functions, Dialect dialect) {
  std::minstd_rand random(functions);
  std::string declarations = "program bench;\nvar total: integer;\n\n";
  std::string body = "begin\n  total := 0;\n";
  for (int k = 0; k < functions; ++k) {
    declarations += function(k, dialect, random);
    const bool ends_chain = (k + 1) % kChain == 0 || k + 1 == functions;
    if (ends_chain) {
      body += fmt::format("  write(f{}({})); writeln();\n", k, 3 + (k % 7));
    }
  }
  return declarations + body + "  write(total); writeln();\nend.\n";
}

std::string with_edited_body(std::string program, int k, int value) {
  constexpr std::string_view kAssignment = "s := ";
  const std::size_t header = program.find(fmt::format("function f{}(", k));
  const std::size_t begin = program.find(kAssignment, header) + kAssignment.size();
  program.replace(begin, program.find(';', begin) - begin, std::to_string(value));
  return program;
}

}  // namespace pasqal::test_support
