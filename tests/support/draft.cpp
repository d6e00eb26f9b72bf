#include "support/draft.h"

namespace pasqal::test_support {
namespace {

// A part is written: open, simpler alternative, middle, full text, close.
constexpr char kOpen = '\1';
constexpr char kMiddle = '\2';
constexpr char kClose = '\3';

// The `mark` that belongs to the part which opens at `open`.
std::size_t find_own(std::string_view draft, std::size_t open, char mark) {
  int depth = 0;
  std::size_t at = open + 1;
  for (; depth > 0 || draft[at] != mark; ++at) {
    if (draft[at] == kOpen) {
      ++depth;
    } else if (draft[at] == kClose) {
      --depth;
    }
  }
  return at;
}

// Skips the parts within the simpler alternative, which are not in the program yet.
std::size_t next_part(std::string_view draft, std::size_t open) {
  return draft.find(kOpen, find_own(draft, open, kMiddle));
}

}  // namespace

std::string reducible(std::string_view simpler, std::string_view full) {
  return kOpen + std::string(simpler) + kMiddle + std::string(full) + kClose;
}

std::string render(std::string_view draft) {
  std::string text;
  for (std::size_t at = 0; at < draft.size(); ++at) {
    if (draft[at] == kOpen) {
      at = find_own(draft, at, kMiddle);
    } else if (draft[at] != kClose) {
      text += draft[at];
    }
  }
  return text;
}

std::size_t count_reductions(std::string_view draft) {
  std::size_t count = 0;
  for (std::size_t at = draft.find(kOpen); at < draft.size(); at = next_part(draft, at)) {
    ++count;
  }
  return count;
}

std::string reduce(std::string_view draft, std::size_t index) {
  std::size_t open = draft.find(kOpen);
  for (; index > 0; --index) {
    open = next_part(draft, open);
  }
  const std::size_t middle = find_own(draft, open, kMiddle);
  return join({draft.substr(0, open), draft.substr(open + 1, middle - open - 1),
               draft.substr(find_own(draft, open, kClose) + 1)});
}

std::string join(std::initializer_list<std::string_view> parts) {
  std::string text;
  for (const std::string_view part : parts) {
    text += part;
  }
  return text;
}

std::string indented(std::string_view lines) {
  std::string text;
  for (const char c : lines) {
    text += c;
    if (c == '\n') {
      text += "  ";
    }
  }
  return text;
}

}  // namespace pasqal::test_support
