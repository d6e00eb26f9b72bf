#include "base/source_text.h"

#include <algorithm>
#include <utility>

#include "base/unicode.h"

namespace pasqal {

SourceText::SourceText(std::string text) : text_(std::move(text)), line_starts_{0} {
  const std::string_view view = text_;
  for (std::size_t end = view.find('\n'); end != std::string_view::npos;
       end = view.find('\n', end + 1)) {
    line_starts_.push_back(static_cast<std::uint32_t>(end + 1));
  }
}

std::uint32_t SourceText::line_of(std::uint32_t offset) const {
  const auto next = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset);
  return static_cast<std::uint32_t>(next - line_starts_.begin());
}

Position SourceText::position_of(std::uint32_t offset) const {
  const std::uint32_t line = line_of(offset);
  const Span before{line_starts_[line - 1], offset};
  return {line, count_characters(before.in(text_)) + 1};
}

Span SourceText::line_span(std::uint32_t line) const {
  const auto end_of_text = static_cast<std::uint32_t>(text_.size());
  return {line_starts_[line - 1], line < line_count() ? line_starts_[line] - 1 : end_of_text};
}

}  // namespace pasqal
