#include "base/diagnostic.h"

#include <algorithm>

#include "base/unicode.h"

namespace pasqal {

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
