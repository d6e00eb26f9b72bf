#pragma once

#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <sstream>
#include <string>
#include <string_view>

#include "base/execution.h"

namespace pasqal::fuzzing {

inline std::string text_of(const std::uint8_t* data, std::size_t size) {
  return {data, data + size};
}

// libFuzzer keeps the input that makes the process abort.
inline void require(bool holds, std::string_view promise) {
  if (!holds) {
    std::cerr << "broken promise: " << promise << '\n';
    std::abort();
  }
}

inline void require_within(const Diagnostic& diagnostic, std::string_view text) {
  Diagnostic copy = diagnostic;
  map_spans(copy, [&](Span span) {
    require(span.begin <= span.end && span.end <= text.size(), "a span lies within its text");
    return span;
  });
  require(!diagnostic.message().empty(), "a diagnostic has a message");
  diagnostic.help();  // Throws if the text asks for an argument that it was not given.
}

// Calls `run` with some input and a step limit.
template <typename Run>
RunResult run_briefly(const Run& run) {
  constexpr std::uint64_t kMaxSteps = 5000;
  std::istringstream input("12\n-7\ntext\n");
  std::ostringstream output;
  RunResult result = run(RunContext{.input = input, .output = output, .max_steps = kMaxSteps});
  require(result.steps <= kMaxSteps, "a run keeps to its step limit");
  return result;
}

}  // namespace pasqal::fuzzing
