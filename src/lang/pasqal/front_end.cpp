#include "lang/pasqal/front_end.h"

#include <algorithm>
#include <span>
#include <string>

#include "base/unicode.h"
#include "engine/unused_names.h"
#include "lang/pasqal/declarations.h"
#include "lang/pasqal/semantic_messages.h"
#include "lang/pasqal/statements.h"
#include "lang/pasqal/syntax_messages.h"

namespace pasqal::lang::pasqal {
namespace {

bool is_section(const Node& node) {
  return node.is(Kind::ConstSection) || node.is(Kind::TypeSection) || node.is(Kind::VarSection);
}

bool is_subprogram(const Node& node) {
  return node.is(Kind::Procedure) || node.is(Kind::Function);
}

// Only at its end is it known what a scope, nested ones included, has done with its names.
void check_uses(Checker& checker) {
  if (checker.is_damaged(checker.unit_span())) {
    return;
  }
  warn_of_unused_names(checker);
  for (const auto& [symbol, span, uses] : checker.bindings()) {
    if (symbol->kind == Symbol::Kind::Result && !uses.written) {
      checker.report({&kResultNeverAssigned, span, {excerpt(symbol->name)}});
    }
  }
}

void check_scope(const Node& node, Checker& checker);

void check_contents(const Node& node, Checker& checker) {
  const std::span<const Node> children = node.children();
  if (is_subprogram(node)) {
    const auto semicolon = std::ranges::find(children, ";", &Node::text);
    checker.part(Role::Header, {node.span().begin, semicolon->span().end},
                 [&] { declare_header(node, checker); });
  }
  for (auto next = children.begin(); next != children.end();) {
    if (!is_section(*next)) {
      if (is_subprogram(*next)) {
        check_scope(*next, checker);
      }
      ++next;
      continue;
    }
    if (is_subprogram(next[-1])) {
      const Node& keyword = next->children().front();
      const std::string earlier = lower_case(next[-1].children().front().text());
      checker.report({&kSectionOrder, keyword.span(), {lower_case(keyword.text()), earlier}});
    }
    const std::span<const Node> sections(next, std::find_if_not(next, children.end(), is_section));
    checker.part(Role::Declarations, {sections.front().span().begin, sections.back().span().end},
                 [&] { declare_sections(sections, checker); });
    next = sections.end();
  }
  const Node& body = node.child(Field::Body);
  checker.part(Role::Body, body.span(), [&] { lower_body(body, checker); });
  check_uses(checker);
}

void check_scope(const Node& node, Checker& checker) {
  checker.scope(
      node.span(), [&] { return std::string(node.child(Field::Name).text()); },
      [&] { check_contents(node, checker); });
}

class PasqalFrontEnd final : public FrontEnd {
 public:
  void check(const Node& root, Checker& checker) const override { check_scope(root, checker); }
  bool stops_at(const Diagnostic& error) const override {
    return error.kind->stage != Stage::Syntax;
  }
};

}  // namespace

const FrontEnd& front_end() {
  static const PasqalFrontEnd kFrontEnd;
  return kFrontEnd;
}

}  // namespace pasqal::lang::pasqal
