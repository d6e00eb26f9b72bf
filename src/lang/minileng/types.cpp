#include "lang/minileng/types.h"

#include <charconv>
#include <string>

#include "base/unicode.h"
#include "lang/minileng/semantic_messages.h"

namespace pasqal::lang::minileng {
namespace {

const TypePtr& type_named(const Node& keyword) {
  const std::string name = lower_case(keyword.text());
  if (name == integer_type()->name) {
    return integer_type();
  }
  return name == character_type()->name ? character_type() : boolean_type();
}

}  // namespace

const TypePtr& integer_type() {
  static const TypePtr kType = make_type({Type::Shape::Scalar, "entero"});
  return kType;
}

const TypePtr& character_type() {
  static const TypePtr kType = make_type({Type::Shape::Scalar, "caracter"});
  return kType;
}

const TypePtr& boolean_type() {
  static const TypePtr kType = make_type({Type::Shape::Scalar, "booleano"});
  return kType;
}

TypePtr declared_type(const Node& keyword, const Node& declarator, Checker& checker) {
  const TypePtr& element = type_named(keyword);
  const Node* number = declarator.find(Field::Length);
  if (number == nullptr) {
    return element;
  }
  const std::optional<std::int32_t> length = number_value(*number, checker);
  if (length == 0) {
    checker.report(
        {&kEmptyVector, number->span(), {excerpt(declarator.child(Field::Name).text())}});
  }
  if (!length || *length == 0) {
    return unknown_type();
  }
  return make_type({.shape = Type::Shape::Array,
                    .name = element->name + "[" + std::to_string(*length) + "]",
                    .high = *length - 1,
                    .element = element});
}

std::optional<std::int32_t> number_value(const Node& number, Checker& checker) {
  const std::string_view digits = number.text();
  std::int16_t value = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc()) {
    checker.report({&kLiteralTooLarge, number.span(), {excerpt(digits)}});
    return std::nullopt;
  }
  return value;
}

}  // namespace pasqal::lang::minileng
