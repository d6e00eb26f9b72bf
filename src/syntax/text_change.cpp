#include "syntax/text_change.h"

#include <algorithm>

namespace pasqal::syntax {

TextChange find_change(std::string_view before, std::string_view after) {
  // Whole blocks first: comparing them is many times faster than a loop over bytes.
  constexpr std::size_t kBlock = 256;
  std::size_t begin = 0;
  for (const std::size_t step : {kBlock, std::size_t{1}}) {
    const std::size_t shorter = std::min(before.size(), after.size());
    while (begin + step <= shorter && before.substr(begin, step) == after.substr(begin, step)) {
      begin += step;
    }
  }
  std::size_t old_end = before.size();
  std::size_t new_end = after.size();
  for (const std::size_t step : {kBlock, std::size_t{1}}) {
    while (std::min(old_end, new_end) >= begin + step &&
           before.substr(old_end - step, step) == after.substr(new_end - step, step)) {
      old_end -= step;
      new_end -= step;
    }
  }
  return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(old_end),
          static_cast<std::uint32_t>(new_end)};
}

}  // namespace pasqal::syntax
