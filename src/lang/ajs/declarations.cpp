#include "lang/ajs/declarations.h"

#include <algorithm>
#include <string>
#include <unordered_set>
#include <utility>

#include "engine/messages.h"
#include "lang/ajs/semantic_messages.h"
#include "lang/ajs/type_set.h"

namespace pasqal::lang::ajs {
namespace {

// Types that hold others could otherwise double in size with each line.
constexpr std::int64_t kMostProperties = 100'000;
constexpr std::int64_t kDeepestType = 1000;

DataTypePtr read_object_type(const Node& node, const std::string& name, std::string_view block,
                             Checker& checker) {
  std::vector<DataType::Property> properties;
  std::unordered_set<std::string_view> keys;
  for (const Node* property : node.all(Field::Property)) {
    const Span span = key_span(property->child(Field::Key));
    const std::string key(checker.text(span));
    const Node& written = property->child(Field::Type);
    DataTypePtr type =
        written.is(Kind::ObjectType)
            ? read_object_type(written, std::string(name).append(".").append(key), block, checker)
            : resolve_type(written, checker);
    if (!keys.insert(checker.text(span)).second) {
      checker.report({&kDuplicateKey, span, {excerpt(key)}});
      continue;
    }
    SymbolPtr symbol = checker.define({Symbol::Kind::Field, type->shown}, span,
                                      Checker::Home::ThisScope, name + std::string(block));
    properties.push_back({key, std::move(type), std::move(symbol)});
  }
  return make_object_type(name, std::move(properties));
}

DataTypePtr find_type(const Node& name, Checker& checker) {
  if (!name.is(Kind::Identifier)) {
    return basic_type(tag_of(name));
  }
  const Symbol* symbol =
      checker.is_made_up(name) ? nullptr : checker.find(name.text(), kRead, kTypes);
  return symbol != nullptr ? type_of(*symbol) : basic_type(Tag::Unknown);
}

Symbol typed_symbol(Symbol::Kind kind, const DataTypePtr& type) {
  static const TypePtr kDynamic =
      make_type({.shape = Type::Shape::Scalar, .name = "dynamic", .is_dynamic = true});
  return {.kind = kind, .type = type ? type->shown : kDynamic, .attachment = type};
}

}  // namespace

Tag tag_of(const Node& type) {
  const auto* const found = std::ranges::find(kBasicTags, type.text(), tag_name);
  return found == kBasicTags.end() ? Tag::Object : *found;
}

DataTypePtr resolve_type(const Node& name, Checker& checker) {
  if (name.is(Kind::Identifier)) {
    checker.resolve(name, kRead, kTypes);
  }
  return find_type(name, checker);
}

SymbolPtr declare_type(const Node& declaration, std::string_view block, Checker& checker) {
  const Node& name = declaration.child(Field::Name);
  const Node& body = declaration.child(Field::Type);
  DataTypePtr type = read_object_type(body, std::string(name.text()), block, checker);
  const bool too_large = type->size > kMostProperties || type->depth > kDeepestType;
  if (too_large) {
    checker.report(
        {&kTypeTooLarge,
         name.span(),
         {excerpt(name.text()), std::to_string(kMostProperties), std::to_string(kDeepestType)}});
  }
  if (too_large || checker.is_damaged(body.span())) {
    type = basic_type(Tag::Unknown);
  }
  Symbol draft = typed_symbol(Symbol::Kind::Type, type);
  draft.space = kTypes;
  SymbolPtr symbol = checker.define(std::move(draft), name, Checker::Home::ThisScope, block);
  // Unlike a variable, a type in a function cannot hide one at the top level.
  const Symbol* first = checker.find(name.text(), {}, kTypes);
  if (first != nullptr && !checker.is_made_up(name)) {
    checker.report({&messages::kDuplicateName, name.span(), {excerpt(name.text())}}, *first,
                   messages::kFirstDeclared);
    return nullptr;
  }
  return checker.declare(symbol, name) ? symbol : nullptr;
}

SymbolPtr declare_variable(const Node& name, const DataTypePtr& annotation, std::string_view block,
                           Checker& checker) {
  SymbolPtr symbol = checker.define(typed_symbol(Symbol::Kind::Variable, annotation), name,
                                    Checker::Home::ThisScope, block);
  return checker.declare(symbol, name) ? symbol : nullptr;
}

Span header_span(const Node& function) {
  return {function.span().begin, function.child(Field::Type).span().end};
}

SignaturePtr read_signature(const Node& function, Checker& checker) {
  Signature signature{.result = find_type(function.child(Field::Type), checker),
                      .is_doubtful = checker.is_damaged(header_span(function))};
  Symbol draft{
      .kind = Symbol::Kind::Function, .type = signature.result->shown, .space = kFunctions};
  for (const Node* parameter : function.all(Field::Parameter)) {
    const DataTypePtr type = find_type(parameter->child(Field::Type), checker);
    signature.parameters.push_back(type);
    signature.is_doubtful = signature.is_doubtful || type->tag == Tag::Unknown;
    Symbol shown = typed_symbol(Symbol::Kind::Parameter, type);
    shown.name = parameter->child(Field::Name).text();
    shown.fingerprint = fingerprint_of(shown);
    draft.parameters.push_back(std::make_shared<const Symbol>(std::move(shown)));
  }
  draft.damaged = signature.is_doubtful;
  signature.symbol = checker.define(std::move(draft), function.child(Field::Name),
                                    Checker::Home::ThisScope, signature.parameter_list());
  return std::make_shared<const Signature>(std::move(signature));
}

void declare_parameters(const Node& function, Checker& checker) {
  for (const Node* parameter : function.all(Field::Parameter)) {
    const Node& name = parameter->child(Field::Name);
    const DataTypePtr type = resolve_type(parameter->child(Field::Type), checker);
    checker.declare(checker.define(typed_symbol(Symbol::Kind::Parameter, type), name), name);
  }
  checker.publish("return", kResultType, resolve_type(function.child(Field::Type), checker));
}

}  // namespace pasqal::lang::ajs
