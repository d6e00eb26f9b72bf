#include "lang/pasqal/assignments.h"

#include <utility>

#include "engine/messages.h"
#include "engine/type_messages.h"
#include "lang/pasqal/semantic_messages.h"
#include "lang/pasqal/sets.h"
#include "lang/pasqal/types.h"

namespace pasqal::lang::pasqal {
namespace {

void check_assignable(const Place& target, const Node& target_node, const Value& value,
                      const Node& value_node, Checker& checker) {
  if (fits(*value.type, *target.type)) {
    return;
  }
  const Phrase name = excerpt(target_node.text());
  Diagnostic error{&messages::kAssignmentType,
                   value_node.span(),
                   {name, target.type->name, excerpt(value.type->name)}};
  if (*target.type == *pointer_type() && *value.type == *integer_type()) {
    error.kind = &kIntegerAsPointer;
  }
  if (target.variable != nullptr) {
    checker.report(std::move(error), *target.variable, messages::kDeclaredHere);
  } else {
    checker.report(std::move(error));
  }
}

void warn_if_dangling(const Place& target, const Node& value, Checker& checker) {
  if (!value.is(Kind::Address) || target.variable == nullptr ||
      target.variable->kind != Symbol::Kind::Result || *target.type != *pointer_type()) {
    return;
  }
  const Node& place = value.child(Field::Target);
  const Symbol* pointee =
      checker.find((place.is(Kind::FieldAccess) ? place.child(Field::Record) : place).text());
  if (pointee != nullptr && pointee->is_variable() && pointee->level >= target.variable->level &&
      pointee->passing == Symbol::Passing::Value) {
    checker.report({&kDanglingPointer, value.span(), {excerpt(pointee->name)}}, *pointee,
                   messages::kDeclaredHere);
  }
}

}  // namespace

Place lower_assignment(const Node& statement, Checker& checker, ProcedureBuilder& code,
                       Expressions& expressions) {
  const Node& target_node = statement.child(Field::Target);
  const Node& value_node = statement.child(Field::Value);
  // Finding a place emits nothing, so the value is still computed first.
  const Place target = expressions.place(target_node, kWritten);
  if (target.type->is_unknown()) {
    expressions.check_alone(value_node);
  } else if (target.type->shape == Type::Shape::Record) {
    checker.report({&kRecordAssignment, target_node.span()});
    expressions.check_alone(value_node);
  } else if (target.type->shape == Type::Shape::Set) {
    SetAssignment(target, checker, code, expressions).lower(value_node);
  } else {
    const Value value = expressions.value(value_node);
    check_assignable(target, target_node, value, value_node, checker);
    warn_if_dangling(target, value_node, checker);
    if (target.is_indirect) {
      code.emit(ir::Opcode::Store, value.operand, target.operand);
    } else {
      code.copy(value.operand, target.operand);
    }
  }
  return target;
}

}  // namespace pasqal::lang::pasqal
