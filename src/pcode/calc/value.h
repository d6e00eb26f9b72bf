#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

namespace pasqal::pcode::calc {

enum class ValueType : std::uint8_t { Int, Real };

// In the order of `ValueType`.
using Value = std::variant<std::int32_t, double>;

inline ValueType type_of(const Value& value) {
  return static_cast<ValueType>(value.index());
}

inline std::string_view type_name(ValueType type) {
  return type == ValueType::Int ? "int" : "real";
}

// As `out` prints it.
std::string value_text(const Value& value);

// Any usual decimal form, with an optional sign. Nothing for other text, or for too large a number.
std::optional<Value> parse_value(std::string_view text, ValueType type);

}  // namespace pasqal::pcode::calc
