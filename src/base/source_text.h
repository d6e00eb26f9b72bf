#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/span.h"

namespace pasqal {

// A larger file is refused. Readers need no more than one byte past this to get that refusal.
inline constexpr std::size_t kMaxSourceBytes = std::size_t{16} << 20;

// Both count from 1; the column is in characters.
struct Position {
  std::uint32_t line = 1;
  std::uint32_t column = 1;

  bool operator==(const Position&) const = default;
};

// The text that spans point into, and the way from a byte offset to a line and column.
class SourceText {
 public:
  SourceText() : SourceText(std::string()) {}
  // Takes the text as it is; see `normalise_text` for a file's bytes.
  explicit SourceText(std::string text);

  std::string_view text() const { return text_; }
  std::uint32_t line_count() const { return static_cast<std::uint32_t>(line_starts_.size()); }
  std::uint32_t line_of(std::uint32_t offset) const;
  Position position_of(std::uint32_t offset) const;
  // Without its line end.
  Span line_span(std::uint32_t line) const;

 private:
  std::string text_;
  std::vector<std::uint32_t> line_starts_;
};

}  // namespace pasqal
