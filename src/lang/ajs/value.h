#pragma once

#include <bit>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace pasqal::lang::ajs {

// Numbers convert toward the later ones. `Unknown` is the type of whatever has an error.
enum class Tag : std::uint8_t { Null, Boolean, Character, Int, Float, Object, Unknown };

inline bool is_number(Tag tag) {
  return tag >= Tag::Character && tag <= Tag::Float;
}

// One word of the interpreter: the tag above, and 32 bits below. So a word of zero is null.
struct Value {
  Tag tag = Tag::Null;
  std::uint32_t bits = 0;  // For an object, its place in the heap.

  static Value boolean(bool truth) { return {Tag::Boolean, truth ? 1U : 0U}; }
  static Value real(float number) { return {Tag::Float, std::bit_cast<std::uint32_t>(number)}; }
  static Value of_word(std::int64_t word) {
    return {static_cast<Tag>(word >> 32), static_cast<std::uint32_t>(word)};
  }

  std::int64_t word() const { return (static_cast<std::int64_t>(tag) << 32) | bits; }
  std::int32_t as_int() const { return static_cast<std::int32_t>(bits); }
  // Of any number.
  float as_float() const {
    return tag == Tag::Float ? std::bit_cast<float>(bits) : static_cast<float>(as_int());
  }
};

// How many conversions lead from one basic type to another; nothing if none do.
std::optional<int> conversion_steps(Tag from, Tag to);

// These are not for objects.
std::string_view tag_name(Tag tag);
std::string value_text(Value value);

}  // namespace pasqal::lang::ajs
