#include "lang/ajs/value.h"

#include <fmt/core.h>

#include <array>

#include "base/real_text.h"

namespace pasqal::lang::ajs {

std::optional<int> conversion_steps(Tag from, Tag to) {
  if (is_number(from) && is_number(to) && from <= to) {
    return static_cast<int>(to) - static_cast<int>(from);
  }
  return from == Tag::Boolean && to == Tag::Boolean ? std::optional(0) : std::nullopt;
}

std::string_view tag_name(Tag tag) {
  constexpr auto kNames = std::to_array<std::string_view>(
      {"null", "boolean", "character", "int", "float", "object", "?"});
  return kNames.at(static_cast<std::size_t>(tag));
}

std::string value_text(Value value) {
  switch (value.tag) {
    case Tag::Boolean:
      return value.bits != 0 ? "tr" : "fl";
    case Tag::Character:
      if (value.bits >= ' ' && value.bits <= '~') {
        return {'\'', static_cast<char>(value.bits), '\''};
      }
      return fmt::format("'\\x{:02X}'", value.bits);
    case Tag::Int:
      return std::to_string(value.as_int());
    case Tag::Float:
      return real_text(value.as_float());
    default:
      return std::string(tag_name(value.tag));
  }
}

}  // namespace pasqal::lang::ajs
