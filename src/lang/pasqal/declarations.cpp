#include "lang/pasqal/declarations.h"

#include <array>
#include <utility>
#include <vector>

#include "base/unicode.h"
#include "lang/pasqal/semantic_messages.h"
#include "lang/pasqal/syntax_messages.h"
#include "lang/pasqal/type_expressions.h"
#include "lang/pasqal/variants.h"
#include "syntax/messages.h"

namespace pasqal::lang::pasqal {
namespace {

constexpr std::array kSectionsInOrder{Kind::ConstSection, Kind::TypeSection, Kind::VarSection};

const Node& keyword_of(const Node& node) {
  return node.children().front();
}

void declare(const SymbolPtr& symbol, const Node& name, Checker& checker) {
  const Symbol* first = checker.find_here(name.text());
  if (first != nullptr && first->kind == Symbol::Kind::Result) {
    checker.report({&kHidesResult, name.span(), {excerpt(name.text())}});
  } else {
    checker.declare(symbol, name);
  }
}

void declare_names(const Node& declaration, Checker& checker) {
  const bool damaged = checker.is_damaged(declaration.span());
  const Checker::Hush hush(checker, damaged);
  Symbol draft{Symbol::Kind::Variable};
  if (declaration.is(Kind::ConstDeclaration)) {
    draft = literal(declaration.child(Field::Value), checker);
  } else if (declaration.is(Kind::TypeDeclaration)) {
    draft = {Symbol::Kind::Type, declared_type(declaration, checker)};
  } else {
    draft.type = named_type(declaration.child(Field::Type), checker);
  }
  if (damaged) {
    draft.type = unknown_type();
  }
  for (const Node* name : declaration.all(Field::Name)) {
    declare(checker.define(draft, *name), *name, checker);
  }
}

void check_order(std::span<const Node> sections, Checker& checker) {
  const Node* previous = nullptr;
  for (const Node& section : sections) {
    const Span span = keyword_of(section).span();
    const std::string word = lower_case(keyword_of(section).text());
    if (previous != nullptr && previous->kind<Kind>() > section.kind<Kind>()) {
      checker.report({&kSectionOrder, span, {word, lower_case(keyword_of(*previous).text())}});
    } else if (previous != nullptr && previous->is(section.kind<Kind>())) {
      const Note first{keyword_of(*previous).span(), kFirstSection};
      const Fix fix{{messages::kRemove, {word}}, {{span, ""}}};
      checker.report({&kRepeatedSection, span, {word}, {first}, fix});
    }
    previous = &section;
  }
}

struct Parameter {
  SymbolPtr symbol;
  const Node* name;
};

void define_group(const Node& group, bool damaged, Checker& checker,
                  std::vector<Parameter>& parameters) {
  Symbol draft{Symbol::Kind::Parameter, named_type(group.child(Field::Type), checker)};
  const bool has_var = group.find(Field::Mode) != nullptr;
  const bool structured = !draft.type->is_unknown() && draft.type->shape != Type::Shape::Scalar;
  if (structured && !has_var) {
    const Span start{group.span().begin, group.span().begin};
    const Fix fix{{messages::kInsert, {"var"}}, {{start, "var "}}};
    checker.report({&kStructureByValue, group.span(), {excerpt(draft.type->name)}, {}, fix});
  } else {
    require(has_var ? Feature::VarParameters : Feature::ValueParameters, group.span(), checker);
  }
  if (has_var || structured) {
    draft.passing = Symbol::Passing::Reference;
  }
  if (damaged) {
    draft.type = unknown_type();
  }
  for (const Node* name : group.all(Field::Name)) {
    parameters.push_back({checker.define(draft, *name), name});
  }
}

}  // namespace

void declare_sections(std::span<const Node> sections, Checker& checker) {
  check_order(sections, checker);
  // In the right order whatever the written one, so that a misplaced section is just one error.
  for (const Kind kind : kSectionsInOrder) {
    for (const Node& section : sections) {
      if (!section.is(kind)) {
        continue;
      }
      for (const Node& declaration : section.children().subspan(1)) {
        declare_names(declaration, checker);
      }
    }
  }
}

void declare_header(const Node& subprogram, Checker& checker) {
  const bool damaged = checker.is_damaged(checker.unit_span());
  const Checker::Hush hush(checker, damaged);
  std::vector<Parameter> parameters;
  if (const Node* list = subprogram.find(Field::Parameters)) {
    for (const Node& group : list->children()) {
      if (group.is(Kind::ParameterGroup)) {
        define_group(group, damaged, checker, parameters);
      }
    }
  }
  Symbol draft{.kind = Symbol::Kind::Procedure, .body = checker.scope_name(), .damaged = damaged};
  for (const Parameter& parameter : parameters) {
    draft.parameters.push_back(parameter.symbol);
  }
  if (const Node* result = subprogram.find(Field::Result)) {
    draft.kind = Symbol::Kind::Function;
    draft.type = damaged ? unknown_type() : primitive_type(*result, kAResult, checker);
  }
  const Node& name = subprogram.child(Field::Name);
  const SymbolPtr symbol = checker.define(std::move(draft), name, Checker::Home::EnclosingScope);
  checker.declare(symbol, name);
  if (symbol->kind == Symbol::Kind::Function) {
    const Symbol result{.kind = Symbol::Kind::Result, .type = symbol->type, .function = symbol};
    checker.declare(checker.define(result, name), name);
  }
  for (const Parameter& parameter : parameters) {
    declare(parameter.symbol, *parameter.name, checker);
  }
}

}  // namespace pasqal::lang::pasqal
