#include "lang/yisiel/front_end.h"

#include <string>
#include <vector>

#include "engine/unused_names.h"
#include "lang/yisiel/declarations.h"
#include "lang/yisiel/instructions.h"

namespace pasqal::lang::yisiel {
namespace {

void check_declarations(const Node& owner, Checker& checker) {
  const std::vector<const Node*> declarations = owner.all(Field::Declaration);
  if (declarations.empty()) {
    return;
  }
  const Span span{declarations.front()->span().begin, declarations.back()->span().end};
  checker.part(Role::Declarations, span, [&] {
    for (const Node* declaration : declarations) {
      declare_variables(*declaration, checker);
    }
  });
}

void check_body(const Node& owner, Checker& checker) {
  const Node& body = owner.child(Field::Body);
  checker.part(Role::Body, body.span(), [&] { lower_body(body, checker); });
  warn_of_unused_names(checker);
}

void check_procedure(const Node& procedure, Checker& checker) {
  const Node& header = procedure.child(Field::Header);
  const auto name = [&] { return std::string(header.child(Field::Name).text()); };
  checker.scope(procedure.span(), name, [&] {
    checker.part(Role::Header, header.span(), [&] { declare_parameters(header, checker); });
    check_declarations(procedure, checker);
    check_body(procedure, checker);
  });
}

void check_program(const Node& program, Checker& checker) {
  check_declarations(program, checker);
  const std::vector<const Node*> procedures = program.all(Field::Procedure);
  for (const Node* procedure : procedures) {
    const Node& header = procedure->child(Field::Header);
    checker.part(Role::Forward, header.span(), [&] { declare_procedure(header, checker); });
  }
  for (const Node* procedure : procedures) {
    check_procedure(*procedure, checker);
  }
  check_body(program, checker);
}

class YisielFrontEnd final : public FrontEnd {
 public:
  void check(const Node& root, Checker& checker) const override {
    checker.scope(root.span(), [] { return "main"; }, [&] { check_program(root, checker); });
  }
  // The course names no error to stop at.
  bool stops_at(const Diagnostic& /*error*/) const override { return false; }
};

}  // namespace

const FrontEnd& front_end() {
  static const YisielFrontEnd kFrontEnd;
  return kFrontEnd;
}

}  // namespace pasqal::lang::yisiel
