#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace pasqal::daemon::marking {

struct ChangedLine {
  enum class Side { Expected, Printed };

  Side side;           // The text that alone has it.
  std::size_t number;  // In that text, from 1.
  std::string text;

  bool operator==(const ChangedLine&) const = default;
};

struct Difference {
  std::vector<ChangedLine> lines;  // The first few.
  bool has_more = false;

  bool empty() const { return lines.empty(); }
};

// Whether the last line has a line end makes no difference, since editors add one unasked.
Difference compare_lines(std::string_view expected, std::string_view printed);

}  // namespace pasqal::daemon::marking
