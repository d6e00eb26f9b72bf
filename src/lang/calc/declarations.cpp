#include "lang/calc/declarations.h"

#include <string>

#include "base/unicode.h"

namespace pasqal::lang::calc {
namespace {

using pcode::calc::ValueType;

const TypePtr& symbol_type(ValueType type) {
  static const TypePtr kInt = make_type({Type::Shape::Scalar, "int"});
  static const TypePtr kReal = make_type({Type::Shape::Scalar, "real"});
  return type == ValueType::Int ? kInt : kReal;
}

}  // namespace

void declare_variables(std::span<const Node* const> declarations, Checker& checker) {
  std::int32_t address = 0;
  for (const Node* declaration : declarations) {
    const bool damaged = checker.is_damaged(declaration->span());
    const Checker::Hush hush(checker, damaged);
    const Node& name = declaration->child(Field::Name);
    const Symbol draft{Symbol::Kind::Variable,
                       damaged ? unknown_type() : symbol_type(written_type(*declaration)), address};
    address += checker.declare(checker.define(draft, name), name) ? 1 : 0;
  }
}

ValueType written_type(const Node& node) {
  return lower_case(node.child(Field::Type).text()) == "int" ? ValueType::Int : ValueType::Real;
}

std::optional<ValueType> type_of(const Symbol& variable) {
  if (variable.type->is_unknown()) {
    return std::nullopt;
  }
  return *variable.type == *symbol_type(ValueType::Int) ? ValueType::Int : ValueType::Real;
}

}  // namespace pasqal::lang::calc
