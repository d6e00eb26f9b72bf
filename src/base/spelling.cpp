#include "base/spelling.h"

#include <algorithm>
#include <string>

#include "base/unicode.h"

namespace pasqal {
namespace {

constexpr std::size_t kLettersPerSlip = 3;
constexpr std::size_t kMostSlips = 2;

// With so few slips allowed, trying each kind at the first difference beats filling a table.
bool within(std::string_view a, std::string_view b, int slips) {
  const auto same = std::ranges::mismatch(a, b).in1 - a.begin();
  a.remove_prefix(same);
  b.remove_prefix(same);
  if (a.empty() || b.empty()) {
    return static_cast<int>(a.size() + b.size()) <= slips;
  }
  if (slips == 0) {
    return false;
  }
  const bool swapped = a.size() > 1 && b.size() > 1 && a[0] == b[1] && a[1] == b[0];
  return within(a.substr(1), b, slips - 1) || within(a, b.substr(1), slips - 1) ||
         within(a.substr(1), b.substr(1), slips - 1) ||
         (swapped && within(a.substr(2), b.substr(2), slips - 1));
}

}  // namespace

std::optional<int> misspelling_distance(std::string_view written, std::string_view meant) {
  const std::size_t longer = std::max(written.size(), meant.size());
  const std::size_t allowed = std::min(longer / kLettersPerSlip, kMostSlips);
  if (longer - std::min(written.size(), meant.size()) > allowed) {
    return std::nullopt;
  }
  const std::string a = lower_case(written);
  const std::string b = lower_case(meant);
  for (int slips = 0; slips <= static_cast<int>(allowed); ++slips) {
    if (within(a, b, slips)) {
      return slips;
    }
  }
  return std::nullopt;
}

}  // namespace pasqal
