#pragma once

#include <cstdint>
#include <string_view>

namespace pasqal::lsp {

// A place as editors give it: both count from 0, and `character` in UTF-16 units.
struct Point {
  std::uint32_t line = 0;
  std::uint32_t character = 0;
};

// Both take valid UTF-8.
std::uint32_t count_utf16_units(std::string_view text);
// The size of the longest start of `text` that has whole characters and no more than `units`.
std::uint32_t bytes_in_utf16_units(std::string_view text, std::uint32_t units);

}  // namespace pasqal::lsp
