#pragma once

#include <span>
#include <string>
#include <string_view>

#include "base/span.h"

namespace pasqal::report {

// A line of source as a terminal should get it, and the marks to print below it.
struct Snippet {
  std::string text;
  std::string underline;
};

// Expands tabs, spells out controls and cuts a long line down to the part around the first mark.
// Marks count from the start of `line`; an empty one points at the character that follows it.
Snippet make_snippet(std::string_view line, std::span<const Span> marks, char marker);

}  // namespace pasqal::report
