#pragma once

#include <cstdint>
#include <string_view>

namespace pasqal::syntax {

// The one stretch outside which two texts agree.
struct TextChange {
  std::uint32_t begin = 0;
  std::uint32_t old_end = 0;
  std::uint32_t new_end = 0;
};

TextChange find_change(std::string_view before, std::string_view after);

}  // namespace pasqal::syntax
