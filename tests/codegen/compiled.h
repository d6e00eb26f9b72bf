#pragma once

#include <gmock/gmock.h>

#include <sstream>
#include <string>

#include "engine/compilation.h"
#include "interpreter/interpreter.h"
#include "lang/languages.h"
#include "support/compilation/cold_comparison.h"

namespace pasqal::ens2001 {

struct Outcome : RunResult {
  std::string output;
};

// A PasQal program that must have no errors.
struct Compiled : Compilation {
  explicit Compiled(std::string text, int optimisation = 1)
      : Compilation(*language_named("pasqal"), {.optimisation = optimisation}) {
    update(std::move(text));
    if (error_count() > 0) {
      throw std::invalid_argument(test_support::describe_diagnostics(*this));
    }
  }

  const std::string& assembly() { return build().artifacts.at(0).bytes; }

  Outcome simulated() {
    return capture([&](const RunContext& context) { return run(context); });
  }
  Outcome interpreted() {
    return capture([&](const RunContext& context) { return interpret(program(), context); });
  }
  // The assembly alone, as a simulator that knows no source runs it.
  Outcome assembled() {
    return capture([&](const RunContext& context) {
      return machine_format_for_extension(".ens")->run(SourceText(assembly()), context);
    });
  }

  std::uint32_t line_of(Span span) const { return source().line_of(span.begin); }

 private:
  template <typename Run>
  static Outcome capture(const Run& run) {
    std::istringstream input;
    std::ostringstream output;
    RunResult result = run({.input = input, .output = output, .max_steps = 50'000'000});
    return {std::move(result), output.str()};
  }
};

// For tests that hold at both levels; the parameter is the level.
class BothLevels : public testing::TestWithParam<int> {};

}  // namespace pasqal::ens2001
