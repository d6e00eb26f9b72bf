#include "properties/agreement.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "base/run_messages.h"
#include "interpreter/interpreter.h"
#include "properties/settings.h"
#include "support/compilation/cold_comparison.h"

namespace pasqal::properties {
namespace {

// Far above what a generator's budget lets a program take.
constexpr std::uint64_t kMaxSteps = 200'000'000;

struct Outcome {
  std::string output;
  std::string complaints;  // Warnings and errors of the machine about the generated code.
  const DiagnosticKind* fault = nullptr;
  std::uint32_t fault_line = 0;

  bool overflowed() const { return fault == &messages::kStackOverflow; }
  bool operator==(const Outcome&) const = default;
};

std::string describe(std::string_view name, const Outcome& outcome) {
  std::string text = fmt::format("{}: {}\n{}", name, outcome.output, outcome.complaints);
  if (outcome.fault != nullptr) {
    text += fmt::format("  {} on line {}\n", outcome.fault->code, outcome.fault_line);
  }
  return text;
}

template <typename Run>
Outcome observe(const Compilation& compilation, const Run& run) {
  std::istringstream input;
  std::ostringstream output;
  Outcome outcome;
  // Generated code must stay clear of the real simulator's defects, which ours warns of.
  const auto complain = [&](const Diagnostic& diagnostic) {
    outcome.complaints += fmt::format("  {}\n", diagnostic.message().in(Locale::English));
  };
  const RunResult result = run({input, output, nullptr, kMaxSteps, nullptr, complain});
  std::ranges::for_each(result.load_errors, complain);
  outcome.output = output.str();
  if (result.fault) {
    outcome.fault = result.fault->kind;
    outcome.fault_line = compilation.source().line_of(result.fault->span.begin);
  }
  return outcome;
}

// With PASQAL_DUMP=FOLDER, keeps each program with its output and its code, to try elsewhere.
void dump(int number, std::string_view suffix, std::string_view contents) {
  if (const char* folder = std::getenv("PASQAL_DUMP")) {
    std::filesystem::create_directories(folder);
    std::ofstream(fmt::format("{}/{:05}{}", folder, number, suffix)) << contents;
  }
}

class Agreement {
 public:
  explicit Agreement(const Comparison& comparison) : comparison_(comparison) {}

  Verdict judge(const std::string& program) {
    Outcome expected;
    for (const Route& route : comparison_.routes) {
      Compilation compilation(comparison_.language, route.options);
      compilation.update(program);
      if (compilation.error_count() > 0) {
        return {Verdict::Kind::Invalid, test_support::describe_diagnostics(compilation)};
      }
      const bool is_first = &route == &comparison_.routes.front();
      if (is_first) {
        expected = observe(compilation, [&](const RunContext& context) {
          return interpret(compilation.program(), context);
        });
      }
      const Build build = compilation.build();
      const Outcome actual =
          observe(compilation, [&](const RunContext& context) { return compilation.run(context); });
      const bool fits = !has_errors(build.diagnostics) && !actual.overflowed();
      if (is_first && !fits && !expected.overflowed()) {
        ++too_large_;
        return {Verdict::Kind::TooLarge};
      }
      if (actual != expected || !is_allowed(actual.fault)) {
        return {Verdict::Kind::Fails,
                describe("interpreter", expected) + describe(route.name, actual)};
      }
      for (const Artifact& artifact : build.artifacts) {
        dump(agreed_, fmt::format(".{}{}", route.name, artifact.extension), artifact.bytes);
      }
    }
    dump(agreed_, comparison_.language.extension(), program);
    dump(agreed_, expected.fault == nullptr ? ".expected" : ".expected-then-fault",
         expected.output);
    ++agreed_;
    faulted_ += expected.fault == nullptr ? 0 : 1;
    return {};
  }

  void report() const {
    fmt::print("{} programs agreed, {} of them on a fault; {} more did not fit the machine\n",
               agreed_, faulted_, too_large_);
    EXPECT_LE(too_large_, 1 + (agreed_ / 10));
  }

 private:
  bool is_allowed(const DiagnosticKind* fault) const {
    return fault == nullptr || std::ranges::count(comparison_.allowed_faults, fault) > 0;
  }

  const Comparison& comparison_;
  int agreed_ = 0;
  int faulted_ = 0;
  int too_large_ = 0;
};

}  // namespace

void check_agreement(const Comparison& comparison) {
  Agreement agreement(comparison);
  check_programs(case_count(comparison.usual_programs), comparison.generate,
                 [&](const std::string& program) { return agreement.judge(program); });
  agreement.report();
}

}  // namespace pasqal::properties
