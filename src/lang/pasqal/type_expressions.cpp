#include "lang/pasqal/type_expressions.h"

#include <optional>
#include <string>
#include <unordered_map>
#include <utility>

#include "engine/messages.h"
#include "lang/pasqal/lexer.h"
#include "lang/pasqal/names.h"
#include "lang/pasqal/semantic_messages.h"
#include "lang/pasqal/types.h"
#include "lang/pasqal/variants.h"

namespace pasqal::lang::pasqal {
namespace {

std::optional<std::int32_t> bound(const Node& node, Checker& checker) {
  std::optional<Symbol> written;
  const Symbol* symbol = node.is(Kind::Identifier) ? resolve(node, Position::Value, kRead, checker)
                                                   : &written.emplace(literal(node, checker));
  if (symbol == nullptr || symbol->type->is_unknown()) {
    return std::nullopt;
  }
  if (symbol->kind == Symbol::Kind::Constant && *symbol->type == *integer_type()) {
    return symbol->value;
  }
  checker.report({&kBoundNotInteger, node.span(), {excerpt(node.text())}});
  return std::nullopt;
}

std::optional<Type> set_type(const Node& node, Checker& checker) {
  require(Feature::Sets, node.children().front().span(), checker);
  const std::optional<std::int32_t> low = bound(node.child(Field::Low), checker);
  const std::optional<std::int32_t> high = bound(node.child(Field::High), checker);
  if (!low || !high) {
    return std::nullopt;
  }
  if (*low > *high) {
    const Span both{node.child(Field::Low).span().begin, node.span().end};
    checker.report({&kBoundsReversed, both, {std::to_string(*low), std::to_string(*high)}});
    return std::nullopt;
  }
  return Type{.shape = Type::Shape::Set, .low = *low, .high = *high};
}

std::optional<Type> record_type(const Node& node, std::string_view name, Checker& checker) {
  require(Feature::Records, node.children().front().span(), checker);
  Type record{Type::Shape::Record};
  std::unordered_map<std::uint64_t, const Symbol*> by_key;
  for (const Node& line : node.children()) {
    if (!line.is(Kind::FieldDeclaration)) {
      continue;
    }
    const TypePtr type = primitive_type(line.child(Field::Type), kAField, checker);
    for (const Node* field_name : line.all(Field::Name)) {
      SymbolPtr field =
          checker.define({Symbol::Kind::Field, type}, *field_name, Checker::Home::ThisScope, name);
      const auto [first, is_new] = by_key.try_emplace(field->key.value(), field.get());
      if (is_new) {
        record.fields.push_back(std::move(field));
      } else {
        checker.report({&kDuplicateField, field_name->span(), {excerpt(field->name)}},
                       *first->second, messages::kFirstDeclared);
      }
    }
  }
  return record;
}

}  // namespace

Symbol literal(const Node& token, const Checker& checker) {
  if (checker.is_made_up(token)) {
    return {Symbol::Kind::Constant};
  }
  if (token.is(Kind::Number)) {
    return {Symbol::Kind::Constant, integer_type(), number_value(token.text()).value_or(0)};
  }
  const bool is_true = token.text().size() == std::string_view("true").size();
  return {Symbol::Kind::Constant, boolean_type(), is_true ? 1 : 0};
}

TypePtr named_type(const Node& type, Checker& checker) {
  if (type.is(Kind::IntegerType)) {
    return integer_type();
  }
  if (type.is(Kind::BooleanType)) {
    return boolean_type();
  }
  if (type.is(Kind::PointerType)) {
    require(Feature::Pointers, type.span(), checker);
    return pointer_type();
  }
  const Symbol* symbol = resolve(type, Position::Type, kRead, checker);
  if (symbol != nullptr && symbol->kind == Symbol::Kind::Type) {
    return symbol->type;
  }
  if (symbol != nullptr) {
    report_wrong_kind(kNotAType, type, *symbol, checker);
  }
  return unknown_type();
}

TypePtr primitive_type(const Node& type, const Message& owner, Checker& checker) {
  TypePtr named = named_type(type, checker);
  if (named->is_unknown() || named->shape == Type::Shape::Scalar) {
    return named;
  }
  checker.report({&kNotPrimitive, type.span(), {owner, excerpt(named->name)}});
  return unknown_type();
}

TypePtr declared_type(const Node& declaration, Checker& checker) {
  const std::string_view name = declaration.child(Field::Name).text();
  const Node& node = declaration.child(Field::Type);
  std::optional<Type> type =
      node.is(Kind::SetType) ? set_type(node, checker) : record_type(node, name, checker);
  if (!type || checker.is_damaged(declaration.span())) {
    return unknown_type();
  }
  type->name = name;
  return make_type(std::move(*type), Fingerprint().add(checker.scope_name()));
}

}  // namespace pasqal::lang::pasqal
