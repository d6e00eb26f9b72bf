#include <fmt/core.h>

#include "base/run_messages.h"
#include "codegen/compiled.h"
#include "ens2001/codegen/messages.h"
#include "ens2001/codegen/runtime.h"
#include "ens2001/machine/assembler.h"

namespace pasqal::ens2001 {
namespace {

using testing::EndsWith;
using testing::HasSubstr;
using testing::Not;

INSTANTIATE_TEST_SUITE_P(Level, BothLevels, testing::Values(0, 1));

// `pattern` once for each number from 0, which it names as `{0}`; `{1}` is the next number.
std::string repeated(int count, std::string_view pattern) {
  std::string text;
  for (int number = 0; number < count; ++number) {
    text += fmt::format(fmt::runtime(pattern), number, number + 1);
  }
  return text;
}

TEST_P(BothLevels, ComparesExtremeValuesWithEachOtherAndWithConstants) {
  const std::vector<std::string> values{"(0-32767-1)", "(0-32767)", "(0-1)", "0", "1", "32767"};
  std::string tests;
  std::string calls;
  for (const std::string& value : values) {
    tests += fmt::format("show(a < {0}); show(a > {0}); show({0} < a);\n", value);
    tests +=
        fmt::format("if (a < {0}) then write(1); if ((a > {0}) = false) then write(2);\n", value);
    for (const std::string& other : values) {
      calls += fmt::format("compare({}, {});\n", value, other);
    }
  }
  Compiled compiled(
      "program p; procedure show(b: boolean); begin if (b) then write(1); else write(0); end;"
      "procedure compare(a, b: integer); begin show(a < b); show(a > b);" +
          tests + "end; begin " + calls + "end.",
      GetParam());
  EXPECT_EQ(compiled.simulated().output, compiled.interpreted().output);
}

TEST_P(BothLevels, RotatesMoreArgumentsThanThereAreRegisters) {
  Compiled compiled(R"(program p;
    procedure turn(n, a, b, c, d, e, f, g, h, i, j, k: integer);
    begin
      if (n > 0) then turn(n - 1, b, c, d, e, f, g, h, i, j, k, a);
      write(a); write(e); write(f); write(k); write(" ");
    end;
    begin turn(2, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10); end.)",
                    GetParam());
  EXPECT_EQ(compiled.simulated().output, "2671 1560 04510 ");
}

TEST_P(BothLevels, GivesEachActivationItsOwnOuterVariables) {
  Compiled compiled(R"(program p;
    procedure outer(n: integer; var previous: integer);
    var mine: integer;
      procedure inner();
      begin
        if (n > 0) then outer(n - 1, mine);
        previous := mine + n + 1;
        write(n); write(mine); write(" ");
      end;
    begin inner(); end;
    procedure start(); var x: integer; begin outer(2, x); write(x); end;
    begin start(); end.)",
                    GetParam());
  EXPECT_EQ(compiled.simulated().output, "00 11 23 6");
}

TEST_P(BothLevels, KeepsMoreValuesThanThePassesTrack) {
  Compiled compiled("program p; function f(n: integer): integer; var " +
                        repeated(200, "v{0}: integer;") + "begin " +
                        repeated(200, "v{0} := n + {0};") + "if (n > 0) then f := f(n - 1);" +
                        repeated(200, "f := f + v{0} - {0};") + "end; begin write(f(3)); end.",
                    GetParam());
  EXPECT_EQ(compiled.simulated().output, "1200");
}

TEST_P(BothLevels, ReportsARangeErrorWithItsLineAndCallChain) {
  Compiled compiled(R"(program p; type digits = set of 0..9; var s: digits;
    procedure fill(n: integer);
    begin s := [1..n]; end;
    procedure twice(n: integer);
    begin fill(n + n); end;
    begin write("before"); twice(5); write("after"); end.)",
                    GetParam());
  const Outcome outcome = compiled.simulated();
  EXPECT_EQ(outcome.output, "before");
  ASSERT_TRUE(outcome.fault);
  EXPECT_EQ(outcome.fault->kind, &messages::kSetRange);
  EXPECT_EQ(compiled.line_of(outcome.fault->span), 3);
  ASSERT_EQ(outcome.fault->related.size(), 2);
  EXPECT_EQ(compiled.line_of(outcome.fault->related[0].span), 5);
  EXPECT_EQ(compiled.line_of(outcome.fault->related[1].span), 6);

  const Outcome alone = compiled.assembled();
  EXPECT_EQ(alone.output, "before\nrange outside the set's type at line 3\n");
  EXPECT_TRUE(alone.fault);
}

TEST_P(BothLevels, StopsARunawayRecursionAtItsCall) {
  Compiled compiled(R"(program p;
    procedure again();
    begin
      again();
    end;
    begin again(); end.)",
                    GetParam());
  const Outcome outcome = compiled.simulated();
  ASSERT_TRUE(outcome.fault);
  EXPECT_EQ(outcome.fault->kind, &messages::kStackOverflow);
  EXPECT_EQ(compiled.line_of(outcome.fault->span), 4);
  ASSERT_EQ(outcome.fault->related.size(), 2);
  EXPECT_EQ(compiled.line_of(outcome.fault->related[1].span), 6);
}

// The message shows that the program's own check came before any harm.
TEST_P(BothLevels, ChecksTheStackOnEveryPathToARecursiveCall) {
  const std::string chain =
      "procedure c0(); begin end;" + repeated(100, "procedure c{1}(); begin c{0}(); end;");
  for (const std::string_view body : {
           "begin c100(); f(n); end;",
           "begin if (n = 0) then f(n); else f(n); end;",
           "var i: integer; begin for (i := n to 5) do if (i > 2) then f(n); end;",
           "begin repeat if (n = 1) then f(n); n := n + 1; until (n = 9); end;",
           "type t = set of 0..32767; var s: t; begin s := [n..n]; f(n); end;",
           "procedure g(); begin f(n); end; begin g(); end;",
       }) {
    Compiled compiled(
        fmt::format("program p; {} procedure f(n: integer); {} begin f(1); end.", chain, body),
        GetParam());
    EXPECT_EQ(compiled.assembled().output, "\nstack overflow\n") << body;
  }
}

TEST_P(BothLevels, RefusesAProgramLargerThanMemory) {
  Compiled compiled("program p; begin " + repeated(20'000, "write({0}); writeln();") + "end.",
                    GetParam());
  ASSERT_EQ(compiled.build().diagnostics.size(), 1);
  const Diagnostic& error = compiled.build().diagnostics[0];
  EXPECT_EQ(error.kind, &kProgramTooLarge);
  EXPECT_THAT(error.message().in(Locale::English), HasSubstr("takes 800"));
  EXPECT_TRUE(compiled.build().artifacts.empty());
}

TEST_P(BothLevels, WritesTextThatTheAssemblerCannotQuote) {
  Compiled compiled(R"(program p; var n: integer;
    begin write("; a^b\n"); write(n); write("   "); write(n); write("año"); end.)",
                    GetParam());
  EXPECT_EQ(compiled.assembled().output, R"(; a^b\n0   0año)");
}

TEST(Linker, LeavesOutUnusedRoutines) {
  Compiled compiled("program p; procedure f(); begin write(1); end; begin f(); end.");
  EXPECT_THAT(compiled.assembly(), Not(HasSubstr("rt_")));
  EXPECT_THAT(compiled.assembly(), EndsWith("END\n"));
}

TEST(Runtime, EachRoutineHasTheSizeThatItDeclares) {
  std::string text = fmt::format("{}: EQU 0\n", kStackLimitLabel);
  for (const RoutineText& routine : routine_texts()) {
    text += routine.text;
  }
  const Assembly assembly = assemble(SourceText(text));
  ASSERT_TRUE(assembly.diagnostics.empty());
  std::uint32_t address = 0;
  for (const RoutineText& routine : routine_texts()) {
    EXPECT_EQ(assembly.labels.at(std::string(routine.label)), address) << routine.label;
    address += routine.words;
  }
  EXPECT_EQ(assembly.words, address);
}

}  // namespace
}  // namespace pasqal::ens2001
