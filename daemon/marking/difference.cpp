#include "daemon/marking/difference.h"

#include <algorithm>
#include <utility>

namespace pasqal::daemon::marking {
namespace {

using Lines = std::vector<std::string_view>;

constexpr std::size_t kMostShown = 12;
// How many lines may be passed over, in both texts together, to find where they agree again.
constexpr std::size_t kFarthestMatch = 200;

Lines split_lines(std::string_view text) {
  Lines lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
  }
  return lines;
}

struct Place {
  std::size_t expected = 0;
  std::size_t printed = 0;
};

// The nearest place after a difference where the texts agree; failing that, a line further in each.
Place next_agreement(const Lines& expected, const Lines& printed, Place from) {
  for (std::size_t distance = 1; distance <= kFarthestMatch; ++distance) {
    for (std::size_t passed = 0; passed <= distance; ++passed) {
      const Place place{from.expected + passed, from.printed + distance - passed};
      if (place.expected < expected.size() && place.printed < printed.size() &&
          expected[place.expected] == printed[place.printed]) {
        return place;
      }
      if (place.expected == expected.size() && place.printed == printed.size()) {
        return place;
      }
    }
  }
  return {std::min(from.expected + 1, expected.size()), std::min(from.printed + 1, printed.size())};
}

}  // namespace

Difference compare_lines(std::string_view expected_text, std::string_view printed_text) {
  const Lines expected = split_lines(expected_text);
  const Lines printed = split_lines(printed_text);
  Difference difference;
  const auto add = [&](ChangedLine::Side side, const Lines& lines, std::size_t index) {
    if (difference.lines.size() < kMostShown) {
      difference.lines.push_back({side, index + 1, std::string(lines[index])});
    } else {
      difference.has_more = true;
    }
  };
  Place at;
  while (!difference.has_more && (at.expected < expected.size() || at.printed < printed.size())) {
    if (at.expected < expected.size() && at.printed < printed.size() &&
        expected[at.expected] == printed[at.printed]) {
      at = {at.expected + 1, at.printed + 1};
      continue;
    }
    // In turns, so that a wrong line comes right below the one that it should have been.
    const Place next = next_agreement(expected, printed, at);
    while (at.expected < next.expected || at.printed < next.printed) {
      if (at.expected < next.expected) {
        add(ChangedLine::Side::Expected, expected, at.expected++);
      }
      if (at.printed < next.printed) {
        add(ChangedLine::Side::Printed, printed, at.printed++);
      }
    }
  }
  return difference;
}

}  // namespace pasqal::daemon::marking
