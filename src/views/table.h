#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pasqal::views {

using Row = std::vector<std::string>;

// Lines of left-aligned columns. A very wide cell pushes only its own row out of line.
std::string align_columns(const std::vector<Row>& rows, std::string_view indent = {});

}  // namespace pasqal::views
