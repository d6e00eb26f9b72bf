#include "lang/yisiel/declarations.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "lang/yisiel/lexer.h"
#include "lang/yisiel/messages.h"
#include "lang/yisiel/names.h"
#include "syntax/messages.h"

namespace pasqal::lang::yisiel {
namespace {

const TypePtr& value_type() {
  static const TypePtr kValue = make_type({Type::Shape::Scalar, "value"});
  return kValue;
}

// After an error it is still an array, so that its uses are right.
TypePtr array_type(const Node& type, Checker& checker) {
  const Node& number = type.child(Field::Size);
  const Node* minus = type.find(Field::Operator);
  std::int64_t size = number_value(number.text()).value_or(1);
  if (size == 0 || minus != nullptr) {
    const Span span{(minus != nullptr ? *minus : number).span().begin, number.span().end};
    checker.report({&kArraySize, span, {excerpt(checker.text(span))}});
    size = 1;
  } else if (size == kLargestNumber) {
    checker.report({&kNumberTooLarge, number.span(), {excerpt(number.text())}});
    size = 1;
  }
  return make_type({.shape = Type::Shape::Array,
                    .name = "array of " + std::to_string(size),
                    .high = static_cast<std::int32_t>(size - 1),
                    .element = value_type()});
}

// Any other name in the place of `is` is one more variable, short of a comma.
std::vector<const Node*> names_of(const Node& declaration, Checker& checker) {
  std::vector<const Node*> names = declaration.all(Field::Name);
  const Node* filler = declaration.find(Field::Filler);
  if (filler != nullptr && filler->text() != "is") {
    const Span place{names.back()->span().end, names.back()->span().end};
    const Phrase previous = excerpt("`" + std::string(names.back()->text()) + "`");
    const Fix fix{{messages::kInsert, {","}}, {{place, ","}}};
    checker.report({&messages::kMissingToken, place, {"`,`", previous}, {}, fix});
    names.push_back(filler);
  }
  return names;
}

Symbol draft_of(const Node& parameter) {
  const bool is_out = parameter.child(Field::Mode).text() == "out";
  return {.kind = Symbol::Kind::Parameter,
          .type = value_type(),
          .passing = is_out ? Symbol::Passing::CopyOut : Symbol::Passing::Value};
}

}  // namespace

void declare_variables(const Node& declaration, Checker& checker) {
  const bool damaged = checker.is_damaged(declaration.span());
  const Checker::Hush hush(checker, damaged);
  Symbol draft{Symbol::Kind::Variable, value_type()};
  if (const Node* array = declaration.find(Field::Type)) {
    draft.type = array_type(*array, checker);
    draft.space = number_of(Space::Array);
  }
  if (damaged) {
    draft.type = unknown_type();
  }
  for (const Node* name : names_of(declaration, checker)) {
    checker.declare(checker.define(draft, *name), *name);
  }
}

void declare_procedure(const Node& header, Checker& checker) {
  const Node& name = header.child(Field::Name);
  Symbol draft{.kind = Symbol::Kind::Procedure,
               .body = checker.scope_name() + "." + std::string(name.text()),
               .damaged = checker.is_damaged(header.span()),
               .space = number_of(Space::Procedure)};
  std::string signature;
  for (const Node* node : header.all(Field::Parameter)) {
    Symbol parameter = draft_of(*node);
    parameter.name = node->child(Field::Name).text();
    parameter.fingerprint = fingerprint_of(parameter);
    signature.append(signature.empty() ? "" : ", ").append(node->child(Field::Mode).text());
    signature.append(" ").append(parameter.name);
    draft.parameters.push_back(std::make_shared<const Symbol>(std::move(parameter)));
  }
  draft.type = make_type({Type::Shape::Scalar, "(" + signature + ")"});
  checker.declare(checker.define(std::move(draft), name), name);
}

void declare_parameters(const Node& header, Checker& checker) {
  const Checker::Hush hush(checker, checker.is_damaged(header.span()));
  for (const Node* parameter : header.all(Field::Parameter)) {
    const Node& name = parameter->child(Field::Name);
    checker.declare(checker.define(draft_of(*parameter), name), name);
  }
}

}  // namespace pasqal::lang::yisiel
