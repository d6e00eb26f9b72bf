#include "lang/yisiel/conditions.h"

#include <algorithm>
#include <array>
#include <vector>

#include "lang/yisiel/expressions.h"
#include "syntax/chain.h"

namespace pasqal::lang::yisiel {
namespace {

using enum ir::Opcode;
using ir::Operand;

struct Comparison {
  std::string_view sign;
  ir::Opcode value;
  ir::Opcode jump_if_true;
  ir::Opcode jump_if_false;
};

constexpr auto kComparisons = std::to_array<Comparison>({
    {"<", Less, JumpIfLess, JumpIfGreaterOrEqual},
    {"<=", LessOrEqual, JumpIfLessOrEqual, JumpIfGreater},
    {">", Greater, JumpIfGreater, JumpIfLessOrEqual},
    {">=", GreaterOrEqual, JumpIfGreaterOrEqual, JumpIfLess},
    {"=", Equal, JumpIfEqual, JumpIfNotEqual},
    {"!=", NotEqual, JumpIfNotEqual, JumpIfEqual},
});

void compare(const Node& comparison, ir::Opcode Comparison::* form, Operand result, Body& body) {
  const Operand left = lower_expression(comparison.child(Field::Left), body);
  const Operand right = lower_expression(comparison.child(Field::Right), body);
  const Comparison& opcodes =
      *std::ranges::find(kComparisons, comparison.child(Field::Operator).text(), &Comparison::sign);
  body.code().locate(comparison.span());
  body.code().emit(opcodes.*form, left, right, result);
}

// A run of `&&`, or one of `||`. The first operand that comes out as `deciding` ends it.
void jump_on_chain(const Node& last, bool wanted, Operand label, Body& body) {
  const bool deciding = last.is(Kind::Disjunction);
  const Operand decided = wanted == deciding ? label : body.code().label();
  const std::vector<const Node*> chain = syntax::left_chain(last, last.kind<Kind>(), Field::Left);
  jump_if(chain.front()->child(Field::Left), deciding, decided, body);
  const Body::Branch branch(body);
  for (const Node* link : chain) {
    const bool is_last = link == &last;
    jump_if(link->child(Field::Right), is_last ? wanted : deciding, is_last ? label : decided,
            body);
  }
  if (decided != label) {
    body.code().place(decided);
  }
}

bool is_true(const Node& truth_value) {
  return truth_value.text() == "true";
}

}  // namespace

void jump_if(const Node& condition, bool wanted, Operand label, Body& body) {
  if (condition.is(Kind::Comparison)) {
    compare(condition, wanted ? &Comparison::jump_if_true : &Comparison::jump_if_false, label,
            body);
  } else if (condition.is(Kind::Conjunction) || condition.is(Kind::Disjunction)) {
    jump_on_chain(condition, wanted, label, body);
  } else if (!condition.is(Kind::TruthValue)) {
    const bool negated = condition.all(Field::Operator).size() % 2 == 1;
    jump_if(condition.child(Field::Value), wanted != negated, label, body);
  } else if (is_true(condition) == wanted) {
    body.code().locate(condition.span());
    body.code().jump(label);
  }
}

Operand lower_condition(const Node& condition, Body& body) {
  if (condition.is(Kind::TruthValue)) {
    return Operand::constant(is_true(condition) ? 1 : 0);
  }
  const Operand result = body.temporary();
  if (condition.is(Kind::Comparison)) {
    compare(condition, &Comparison::value, result, body);
    return result;
  }
  const Operand done = body.code().label();
  body.code().locate(condition.span());
  body.code().copy(Operand::constant(0), result);
  jump_if(condition, false, done, body);
  body.code().copy(Operand::constant(1), result);
  body.code().place(done);
  return result;
}

}  // namespace pasqal::lang::yisiel
