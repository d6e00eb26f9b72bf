#include "lang/minileng/front_end.h"

#include <algorithm>
#include <string>
#include <utility>

#include "ens2001/codegen/array_arguments.h"
#include "lang/minileng/declarations.h"
#include "lang/minileng/pcode.h"
#include "lang/minileng/quadruples.h"
#include "lang/minileng/statements.h"

namespace pasqal::lang::minileng {
namespace {

void compile_body(const Node& block, Checker& checker) {
  ProcedureBuilder code(checker);
  const Body body = check_body(block, checker, code);
  write_quadruples(body, checker.level() == 0, code);
  ir::Procedure procedure = std::move(code).finish();
  if (targets_pmachine(checker.options())) {
    procedure.native = write_pcode(body, procedure);
  } else {
    ens2001::pass_arrays_by_address(procedure);
  }
  checker.produce(std::move(procedure));
}

void check_action(const Node& action, Checker& checker);

// What follows the header of the program or of an action.
void check_contents(const Node& scope, Checker& checker) {
  const std::span<const Node> children = scope.children();
  const auto is_declaration = [](const Node& node) { return node.is(Kind::Declaration); };
  const auto first = std::ranges::find_if(children, is_declaration);
  const std::span<const Node> declarations(first,
                                           std::find_if_not(first, children.end(), is_declaration));
  if (!declarations.empty()) {
    const Span span{declarations.front().span().begin, declarations.back().span().end};
    checker.part(Role::Declarations, span, [&] { declare_variables(declarations, checker); });
  }
  for (const Node& child : children) {
    if (child.is(Kind::Action)) {
      check_action(child, checker);
    }
  }
  const Node& block = scope.child(Field::Body);
  checker.part(Role::Body, block.span(), [&] { compile_body(block, checker); });
}

void check_action(const Node& action, Checker& checker) {
  const auto name = [&] {
    return std::string(action.child(Field::Header).child(Field::Name).text());
  };
  checker.scope(action.span(), name, [&] {
    const Node& header = action.child(Field::Header);
    checker.part(Role::Header, header.span(), [&] { declare_action(header, checker); });
    check_contents(action, checker);
  });
}

class MinilengFrontEnd final : public FrontEnd {
 public:
  void check(const Node& root, Checker& checker) const override {
    const Node& name = root.child(Field::Name);
    checker.scope(
        root.span(), [&] { return std::string(name.text()); },
        [&] {
          checker.part(Role::Header, name.span(), [&] { declare_program(name, checker); });
          check_contents(root, checker);
        });
  }

  bool stops_at(const Diagnostic& error) const override {
    return error.kind->stage == Stage::Lexical;
  }
};

}  // namespace

bool targets_pmachine(const Options& options) {
  return options.target != "ens2001";
}

const FrontEnd& front_end() {
  static const MinilengFrontEnd kFrontEnd;
  return kFrontEnd;
}

}  // namespace pasqal::lang::minileng
