#include "base/unicode.h"

#include <fmt/core.h>

#include <array>

namespace pasqal {

Character decode_character(std::string_view text) {
  constexpr Character kInvalid{kReplacementCharacter, 1, false};
  constexpr std::array<char32_t, 5> kSmallestOfLength{0, 0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) {
    return {lead, 1, true};
  }
  const std::uint32_t length = 2 + (lead >= 0xE0 ? 1 : 0) + (lead >= 0xF0 ? 1 : 0);
  if (lead < 0xC0 || lead > 0xF4 || length > text.size()) {
    return kInvalid;
  }
  char32_t code = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) {
      return kInvalid;
    }
    code = (code << 6) | (byte & 0x3F);
  }
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < kSmallestOfLength[length] || code > 0x10FFFF || surrogate) {
    return kInvalid;
  }
  return {code, length, true};
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const Character character = decode_character(text);
    if (!character.valid) {
      return false;
    }
    text.remove_prefix(character.length);
  }
  return true;
}

std::uint32_t count_characters(std::string_view text) {
  std::uint32_t count = 0;
  for (; !text.empty(); ++count) {
    text.remove_prefix(decode_character(text).length);
  }
  return count;
}

bool is_control(char32_t code) {
  const bool c0_or_c1 = code < 0x20 || (code >= 0x7F && code <= 0x9F);
  const bool zero_width = (code >= 0x200B && code <= 0x200F) || code == 0xFEFF;
  const bool reordering = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
  return c0_or_c1 || zero_width || reordering;
}

std::string printable(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const Character character = decode_character(text);
    if (!character.valid) {
      shown += fmt::format("<0x{:02X}>", static_cast<unsigned char>(text[0]));
    } else if (is_control(character.code) && character.code != '\t') {
      shown += fmt::format("<U+{:04X}>", static_cast<std::uint32_t>(character.code));
    } else {
      shown += text.substr(0, character.length);
    }
    text.remove_prefix(character.length);
  }
  return shown;
}

std::string lower_case(std::string_view ascii) {
  std::string lowered(ascii);
  for (char& c : lowered) {
    if (c >= 'A' && c <= 'Z') {
      c = static_cast<char>(c - 'A' + 'a');
    }
  }
  return lowered;
}

}  // namespace pasqal
