#include "lang/calc/front_end.h"

#include <vector>

#include "lang/calc/actions.h"
#include "lang/calc/declarations.h"

namespace pasqal::lang::calc {
namespace {

Span extent_of(const std::vector<const Node*>& nodes) {
  return {nodes.front()->span().begin, nodes.back()->span().end};
}

void check_program(const Node& program, Checker& checker) {
  const std::vector<const Node*> declarations = program.all(Field::Declaration);
  if (!declarations.empty()) {
    checker.part(Role::Declarations, extent_of(declarations),
                 [&] { declare_variables(declarations, checker); });
  }
  const std::vector<const Node*> actions = program.all(Field::Action);
  checker.part(Role::Body, extent_of(actions), [&] { translate_actions(actions, checker); });
}

class CalcFrontEnd final : public FrontEnd {
 public:
  void check(const Node& root, Checker& checker) const override {
    checker.scope(root.span(), [] { return "main"; }, [&] { check_program(root, checker); });
  }
  bool stops_at(const Diagnostic& error) const override {
    return error.kind->stage == Stage::Syntax;
  }
  // The course lists every action that breaks a rule.
  bool reports_each_undeclared_use() const override { return true; }
};

}  // namespace

const FrontEnd& front_end() {
  static const CalcFrontEnd kFrontEnd;
  return kFrontEnd;
}

}  // namespace pasqal::lang::calc
