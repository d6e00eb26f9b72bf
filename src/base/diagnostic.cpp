#include "base/diagnostic.h"

#include <algorithm>

#include "base/unicode.h"

namespace pasqal {

std::vector<Explanation> join_explanations(
    std::initializer_list<std::span<const Explanation>> lists) {
  std::vector<Explanation> joined;
  for (const std::span<const Explanation> list : lists) {
    joined.insert(joined.end(), list.begin(), list.end());
  }
  return joined;
}

bool has_errors(std::span<const Diagnostic> diagnostics) {
  return std::any_of(diagnostics.begin(), diagnostics.end(),
                     [](const Diagnostic& diagnostic) { return diagnostic.is_error(); });
}

Phrase excerpt(std::string_view text) {
  constexpr std::size_t kLongest = 60;
  std::size_t length = 0;
  while (length < text.size() && length < kLongest && text[length] != '\n') {
    length += decode_character(text.substr(length)).length;
  }
  std::string shown = printable(text.substr(0, length));
  if (length < text.size()) {
    shown += "...";
  }
  return shown;
}

}  // namespace pasqal
