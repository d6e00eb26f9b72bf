#include "views/table.h"

#include <algorithm>

#include "base/unicode.h"

namespace pasqal::views {

std::string align_columns(const std::vector<Row>& rows, std::string_view indent) {
  constexpr std::uint32_t kWidestColumn = 48;
  constexpr std::uint32_t kGap = 2;
  std::vector<std::uint32_t> widths;
  for (const Row& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t column = 0; column < row.size(); ++column) {
      const std::uint32_t width = count_characters(row[column]);
      widths[column] = std::max(widths[column], width <= kWidestColumn ? width : 0);
    }
  }
  std::string text;
  for (const Row& row : rows) {
    text += indent;
    for (std::size_t column = 0; column < row.size(); ++column) {
      const std::uint32_t width = std::min(count_characters(row[column]), widths[column]);
      text.append(row[column]).append(widths[column] - width + kGap, ' ');
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

}  // namespace pasqal::views
