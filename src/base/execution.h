#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <optional>
#include <vector>

#include "base/diagnostic.h"

namespace pasqal {

// The world as a running program sees it, whichever machine runs it.
struct RunContext {
  std::istream& input;
  std::ostream& output;
  std::ostream* trace = nullptr;  // Each instruction and what it changed.
  std::optional<std::uint64_t> max_steps = {};
  const std::atomic<bool>* interrupted = nullptr;  // Set on Ctrl-C.
  std::function<void(const Diagnostic&)> warn = {};
  // For a trace that goes step by step. Empty unless somebody is at the keyboard.
  std::function<void()> wait_for_key = {};
};

// Spans point into the file that was asked to run.
struct RunResult {
  std::vector<Diagnostic> load_errors = {};  // If there is one, nothing ran.
  std::optional<Diagnostic> fault = {};      // Its notes are the call chain, innermost first.
  std::uint64_t words = 0;
  std::uint64_t steps = 0;
};

}  // namespace pasqal
