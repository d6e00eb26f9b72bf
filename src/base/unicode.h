#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace pasqal {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;

struct Character {
  char32_t code;
  std::uint32_t length;  // In bytes; 1 for a byte that is not UTF-8.
  bool valid;
};

// The first character of `text`, which must not be empty.
Character decode_character(std::string_view text);

bool is_utf8(std::string_view text);
std::uint32_t count_characters(std::string_view text);

// Controls, and the invisible marks that reorder a terminal's text.
bool is_control(char32_t code);

// Valid UTF-8 that is safe on a terminal: controls but tab become `<U+001B>`, stray bytes `<0xE9>`.
std::string printable(std::string_view text);

std::string lower_case(std::string_view ascii);

inline bool is_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

inline bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

}  // namespace pasqal
