#include "lang/minileng/declarations.h"

#include <string>
#include <utility>
#include <vector>

#include "base/unicode.h"
#include "engine/messages.h"
#include "lang/minileng/semantic_messages.h"
#include "lang/minileng/types.h"

namespace pasqal::lang::minileng {
namespace {

struct Declared {
  SymbolPtr symbol;
  const Node* name;
};

void declare(const Declared& declared, Checker& checker) {
  const auto& [symbol, name] = declared;
  const Symbol* outer = checker.find(symbol->name);
  if (checker.declare(symbol, *name) && outer != nullptr) {
    checker.report(
        {&kHiddenName,
         name->span(),
         {excerpt(symbol->name), std::to_string(symbol->level), std::to_string(outer->level)}},
        *outer, messages::kDeclaredHere);
  }
}

// The names of a declaration, or of a group of parameters.
std::vector<Declared> define_all(const Node& group, Symbol draft, bool damaged, Checker& checker) {
  std::vector<Declared> all;
  const Node& keyword = group.child(Field::Type);
  for (const Node* declarator : group.all(Field::Item)) {
    draft.type = damaged ? unknown_type() : declared_type(keyword, *declarator, checker);
    const Node& name = declarator->child(Field::Name);
    all.push_back({checker.define(draft, name), &name});
  }
  return all;
}

// `(val entero n; ref caracter[3] s)`
TypePtr signature_of(const std::vector<SymbolPtr>& parameters) {
  std::string text;
  for (const SymbolPtr& parameter : parameters) {
    text += text.empty() ? "" : "; ";
    text += parameter->passing == Symbol::Passing::Reference ? "ref " : "val ";
    text += parameter->type->name + " " + parameter->name;
  }
  return make_type({Type::Shape::Scalar, "(" + text + ")"});
}

}  // namespace

void declare_program(const Node& name, Checker& checker) {
  checker.declare(checker.define({Symbol::Kind::Program}, name), name);
}

void declare_action(const Node& header, Checker& checker) {
  const bool damaged = checker.is_damaged(header.span());
  const Checker::Hush hush(checker, damaged);
  Symbol action{.kind = Symbol::Kind::Procedure, .body = checker.scope_name(), .damaged = damaged};
  static constexpr Message kActionWord{"action", "acción"};
  action.kind_word = &kActionWord;
  std::vector<Declared> parameters;
  for (const Node* group : header.all(Field::Item)) {
    Symbol draft{Symbol::Kind::Parameter};
    if (lower_case(group->child(Field::Mode).text()) == "ref") {
      draft.passing = Symbol::Passing::Reference;
    }
    for (Declared& parameter : define_all(*group, draft, damaged, checker)) {
      action.parameters.push_back(parameter.symbol);
      parameters.push_back(std::move(parameter));
    }
  }
  action.type = signature_of(action.parameters);
  const Node& name = header.child(Field::Name);
  declare({checker.define(std::move(action), name, Checker::Home::EnclosingScope), &name}, checker);
  for (const Declared& parameter : parameters) {
    declare(parameter, checker);
  }
}

void declare_variables(std::span<const Node> declarations, Checker& checker) {
  for (const Node& declaration : declarations) {
    const bool damaged = checker.is_damaged(declaration.span());
    const Checker::Hush hush(checker, damaged);
    for (const Declared& variable :
         define_all(declaration, {Symbol::Kind::Variable}, damaged, checker)) {
      declare(variable, checker);
    }
  }
}

void report_misuse(const DiagnosticKind& kind, const Node& name, const Symbol& symbol,
                   Checker& checker) {
  const Phrase what = symbol.is_subprogram() ? Phrase(kAnAction) : kind_with_article(symbol.kind);
  checker.report({&kind, name.span(), {excerpt(name.text()), what}}, symbol,
                 messages::kDeclaredHere);
}

}  // namespace pasqal::lang::minileng
