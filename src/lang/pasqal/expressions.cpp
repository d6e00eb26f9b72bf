#include "lang/pasqal/expressions.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "base/unicode.h"
#include "engine/type_messages.h"
#include "lang/pasqal/names.h"
#include "lang/pasqal/operators.h"
#include "lang/pasqal/semantic_messages.h"
#include "lang/pasqal/syntax_messages.h"
#include "lang/pasqal/type_expressions.h"
#include "lang/pasqal/types.h"
#include "syntax/messages.h"

namespace pasqal::lang::pasqal {
namespace {

using ir::Opcode;
using ir::Operand;

Value constant_value(const Symbol& constant) {
  if (constant.type->is_unknown()) {
    return {};
  }
  return {constant.type.get(), Operand::constant(constant.value), constant.value};
}

std::optional<std::int32_t> fold(Operator op, const Value& left, const Value& right) {
  if (op == Operator::And || op == Operator::Or) {
    const std::int32_t decisive = op == Operator::Or ? 1 : 0;
    if (left.constant == decisive || right.constant == decisive) {
      return decisive;
    }
    return left.constant ? right.constant : std::nullopt;
  }
  if (left.constant && right.constant) {
    return evaluate(op, *left.constant, *right.constant);
  }
  return std::nullopt;
}

std::string spelling_of(const Node& operation) {
  return lower_case(operation.child(Field::Operator).text());
}

Opcode jump_when(bool sense) {
  return sense ? Opcode::JumpIfTrue : Opcode::JumpIfFalse;
}

}  // namespace

Value Expressions::value(const Node& expression) {
  const Run outer = std::exchange(run_, {});
  const Value result = operand(expression);
  run_ = outer;
  return result;
}

Value Expressions::branch(const Node& condition, bool sense, Operand target) {
  const Run outer = std::exchange(run_, {});
  const Value result = branch_on_operand(condition, sense, target);
  run_ = outer;
  return result;
}

Value Expressions::value_of_type(const Node& expression, const Type& wanted, const Phrase& role) {
  const Value result = value(expression);
  return expect(result, expression, wanted, role) ? result : Value();
}

bool Expressions::expect(const Value& value, const Node& node, const Type& wanted,
                         const Phrase& role) {
  if (!fits(*value.type, wanted)) {
    checker_.report({&messages::kWrongType,
                     node.span(),
                     {role, "`" + wanted.name + "`", excerpt(value.type->name)}});
    return false;
  }
  return !value.type->is_unknown();
}

void Expressions::check_alone(const Node& expression) {
  if (expression.is(Kind::Identifier)) {
    resolve(expression, Position::Value, kRead, checker_);
  } else if (expression.is(Kind::Range)) {
    if (const Node* low = expression.find(Field::Low)) {
      value(*low);
      value(expression.child(Field::High));
    }
  } else if (expression.is(Kind::Binary)) {
    // It may be meant as a sum or as a union.
    const std::vector<const Node*> operations = chain_of(expression);
    check_alone(operations.front()->child(Field::Left));
    for (const Node* operation : operations) {
      check_alone(operation->child(Field::Right));
    }
  } else {
    value(expression);
  }
}

Value Expressions::operand(const Node& node) {
  switch (node.kind<Kind>()) {
    case Kind::Identifier:
      return name(node);
    case Kind::Binary:
      return chain(node);
    case Kind::Comparison:
      return comparison(node);
    case Kind::Parenthesized:
      return value(node.child(Field::Value));
    case Kind::Call:
      return call(node, true);
    case Kind::Address:
      return address(node);
    case Kind::FieldAccess:
    case Kind::Dereference:
      return read(place(node, kRead));
    case Kind::Range:
      if (!std::exchange(run_.failed, true)) {
        checker_.report({&kRangeAsValue, node.span()});
      }
      check_alone(node);
      return {};
    default:
      return constant_value(literal(node, checker_));
  }
}

Value Expressions::name(const Node& node) {
  const Symbol* symbol = resolve(node, Position::Value, kRead, checker_);
  if (symbol == nullptr || symbol->damaged) {
    return {};
  }
  if (symbol->is_variable()) {
    return {symbol->type.get(), code_.variable(*symbol)};
  }
  if (symbol->kind == Symbol::Kind::Constant) {
    return constant_value(*symbol);
  }
  if (symbol->kind != Symbol::Kind::Function) {
    report_wrong_kind(messages::kNotAValue, node, *symbol, checker_);
    return {};
  }
  Diagnostic error{&kFunctionNotCalled, node.span(), {excerpt(node.text())}};
  if (symbol->parameters.empty()) {
    error.fix = Fix{{messages::kInsert, {"()"}}, {{{node.span().end, node.span().end}, "()"}}};
  }
  checker_.report(std::move(error));
  return {};
}

bool Expressions::accept_operand(const Node& operation, const Node& node, const Value& value,
                                 const Type& wanted) {
  if (fits(*value.type, wanted)) {
    return !value.type->is_unknown();
  }
  if (std::exchange(run_.failed, true)) {
    return false;
  }
  const Phrase found = excerpt(value.type->name);
  const Span meant = run_.comparison != nullptr ? intended_extent(*run_.comparison) : Span();
  if (is_logical(operation) && meant.contains(node.span())) {
    const Fix fix{messages::kAddParentheses,
                  {{{meant.begin, meant.begin}, "("}, {{meant.end, meant.end}, ")"}}};
    checker_.report({&messages::kComparisonBindsLoosely,
                     meant,
                     {spelling_of(operation), spelling_of(*run_.comparison), found},
                     {},
                     fix});
  } else {
    checker_.report(
        {&messages::kOperandType, node.span(), {spelling_of(operation), wanted.name, found}});
  }
  return false;
}

Value Expressions::chain(const Node& binary) {
  const std::vector<const Node*> operations = chain_of(binary);
  Value result = operand(operations.front()->child(Field::Left));
  for (const Node* operation : operations) {
    require_operator(*operation, checker_);
    result = is_logical(*operation) ? logical(*operation, result) : arithmetic(*operation, result);
  }
  return result;
}

// Also `<` and `>`.
Value Expressions::arithmetic(const Node& operation, const Value& left) {
  const Type& integer = *integer_type();
  const ProcedureBuilder::Held held = code_.hold(left.operand);
  const Value right = operand(operation.child(Field::Right));
  const bool left_fits = accept_operand(operation, operation.child(Field::Left), left, integer);
  if (!accept_operand(operation, operation.child(Field::Right), right, integer) || !left_fits) {
    return {};
  }
  const Operator op = operator_of(operation);
  const Operand result = code_.compute(opcode_of(op), code_.release(held), right.operand);
  return {operation.is(Kind::Binary) ? &integer : boolean_type().get(), result,
          fold(op, left, right)};
}

Value Expressions::logical(const Node& operation, const Value& left) {
  const Type& boolean = *boolean_type();
  const Operator op = operator_of(operation);
  const bool left_fits = accept_operand(operation, operation.child(Field::Left), left, boolean);
  const Operand result = code_.compute(Opcode::Copy, left.operand);
  const Operand decided = code_.label();
  code_.emit(jump_when(op == Operator::Or), result, {}, decided);
  const Value right = operand(operation.child(Field::Right));
  code_.copy(right.operand, result);
  code_.place(decided);
  if (!accept_operand(operation, operation.child(Field::Right), right, boolean) || !left_fits) {
    return {};
  }
  return {&boolean, result, fold(op, left, right)};
}

Value Expressions::branch_on_operand(const Node& node, bool sense, Operand target) {
  if (node.is(Kind::Parenthesized)) {
    return branch(node.child(Field::Value), sense, target);
  }
  if (is_logical(node)) {
    return branch_on_chain(node, sense, target);
  }
  const Value result = operand(node);
  code_.emit(jump_when(sense), result.operand, {}, target);
  return result;
}

// `a and b and c`, or the same with `or`: each operand but the last can only settle it one way.
Value Expressions::branch_on_chain(const Node& binary, bool sense, Operand target) {
  const Operator op = operator_of(binary);
  std::vector<const Node*> operations = chain_of(binary);
  const auto other = std::find_if(operations.rbegin(), operations.rend(),
                                  [&](const Node* each) { return operator_of(*each) != op; });
  operations.erase(operations.begin(), other.base());

  const bool decisive = op == Operator::Or;
  const Operand decided = decisive == sense ? target : code_.label();
  const Node& first = operations.front()->child(Field::Left);
  Value result = branch_on_operand(first, decisive, decided);
  bool sound = accept_operand(*operations.front(), first, result, *boolean_type());
  for (const Node* operation : operations) {
    require_operator(*operation, checker_);
    const Node& node = operation->child(Field::Right);
    const Value next = operation == &binary ? branch_on_operand(node, sense, target)
                                            : branch_on_operand(node, decisive, decided);
    sound = accept_operand(*operation, node, next, *boolean_type()) && sound;
    result.constant = fold(op, result, next);
  }
  if (decided != target) {
    code_.place(decided);
  }
  return sound ? result : Value();
}

Value Expressions::comparison(const Node& node) {
  run_.comparison = &node;
  require_operator(node, checker_);
  const Operator op = operator_of(node);
  const Value left = operand(node.child(Field::Left));
  if (op == Operator::Less || op == Operator::Greater) {
    return arithmetic(node, left);
  }
  const ProcedureBuilder::Held held = code_.hold(left.operand);
  const Value right = operand(node.child(Field::Right));
  const Operand first = code_.release(held);
  if (op == Operator::In) {
    return membership(node, {left.type, first}, right);
  }
  if (left.type->is_unknown() || right.type->is_unknown()) {
    return {};
  }
  const auto both_fit = [&](const TypePtr& type) {
    return fits(*left.type, *type) && fits(*right.type, *type);
  };
  if (!both_fit(integer_type()) && !both_fit(boolean_type())) {
    checker_.report({&kComparisonTypes,
                     node.span(),
                     {spelling_of(node), excerpt(left.type->name), excerpt(right.type->name)}});
    return {};
  }
  return {boolean_type().get(), code_.compute(opcode_of(op), first, right.operand),
          fold(op, left, right)};
}

Value Expressions::membership(const Node& node, const Value& left, const Value& right) {
  if (!expect(left, node.child(Field::Left), *integer_type(), {kWhatPrecedes, {"in"}}) ||
      right.type->is_unknown()) {
    return {};
  }
  if (right.type->shape != Type::Shape::Set) {
    checker_.report({&messages::kWrongType,
                     node.child(Field::Right).span(),
                     {{kWhatFollows, {"in"}}, kASetVariable, excerpt(right.type->name)}});
    return {};
  }
  return {boolean_type().get(), code_.compute(Opcode::SetContains, left.operand, right.operand)};
}

}  // namespace pasqal::lang::pasqal
