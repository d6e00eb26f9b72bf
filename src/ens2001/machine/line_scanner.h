#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "base/diagnostic.h"

namespace pasqal::ens2001 {

// Thrown to give up on a line: it gets one error at most.
struct LineError {
  Diagnostic diagnostic;
};

struct NumberRange {
  std::int32_t lowest;
  std::int32_t highest;
};

inline constexpr NumberRange kWordRange{-32768, 65535};
inline constexpr NumberRange kByteRange{-128, 255};

struct Number {
  Span span;
  std::int64_t value;  // Saturated.
  bool hexadecimal;
};

// The number that opens `text`: `-12`, `0x1F`. Its span counts from the start of `text`.
std::optional<Number> leading_number(std::string_view text);

// The original range-checks only the low 32 bits of a number.
std::optional<std::int32_t> value_within(const Number& number, NumberRange range);

// A cursor over one line. Nothing skips blanks unless it says so: operands allow none.
class LineScanner {
 public:
  LineScanner(std::string_view file, Span line, std::vector<Diagnostic>& warnings)
      : file_(file), offset_(line.begin), end_(line.end), warnings_(warnings) {}

  std::uint32_t offset() const { return offset_; }
  std::string_view rest() const { return Span{offset_, end_}.in(file_); }
  std::string_view text_of(Span span) const { return span.in(file_); }
  Span span_from(std::uint32_t begin) const { return {begin, offset_}; }
  // Without the blanks that it ends in.
  Span trimmed_from(std::uint32_t begin) const;
  // From `begin` up to a blank, a comma or a comment: what an error should underline.
  Span word_at(std::uint32_t begin) const;

  void advance(std::size_t bytes) { offset_ += static_cast<std::uint32_t>(bytes); }
  void skip_blanks();
  // Skips blanks, and tells whether only a comment is left.
  bool at_end();
  bool next_is(char c) const { return rest().starts_with(c); }
  bool take(char c);
  // Empty if no name is next.
  Span take_name();
  std::optional<Number> take_number();

  std::int32_t checked(const Number& number, NumberRange range);
  // Fails if the next character can start nothing at all.
  void refuse_stray_character() const;
  void warn(Diagnostic warning) { warnings_.push_back(std::move(warning)); }

 private:
  std::string_view file_;
  std::uint32_t offset_;
  std::uint32_t end_;
  std::vector<Diagnostic>& warnings_;
};

}  // namespace pasqal::ens2001
