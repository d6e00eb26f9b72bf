#pragma once

#include <cstdint>
#include <optional>

#include "base/execution.h"
#include "base/integers.h"

// Reading for a running program. Its output is flushed first, so that a prompt shows.
namespace pasqal {

struct Input {
  std::int64_t value = 0;
  std::optional<Diagnostic> fault = {};  // It has no position yet.
};

// The very next byte.
Input read_character(const RunContext& context);

// Skips white space, takes an optional sign and decimal digits, and leaves the next byte unread.
Input read_integer(const RunContext& context, IntegerRange range);

}  // namespace pasqal
