#pragma once

#include <cstdint>
#include <optional>

#include "engine/checker.h"
#include "lang/minileng/nodes.h"

namespace pasqal::lang::minileng {

inline constexpr std::int32_t kLastCharacter = 255;

const TypePtr& integer_type();
const TypePtr& character_type();
const TypePtr& boolean_type();

// The type that a declaration gives to one of its names: `entero`, or `entero[10]`.
TypePtr declared_type(const Node& keyword, const Node& declarator, Checker& checker);

inline bool is_vector(const Type& type) {
  return type.shape == Type::Shape::Array;
}

// Whether they differ for sure: an unknown type differs from none.
inline bool clash(const Type& one, const Type& other) {
  return !one.is_unknown() && !other.is_unknown() && one != other;
}

// Reports a literal that no integer can hold.
std::optional<std::int32_t> number_value(const Node& number, Checker& checker);

}  // namespace pasqal::lang::minileng
