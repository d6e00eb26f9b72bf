#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "engine/checker.h"
#include "engine/procedure_builder.h"
#include "lang/pasqal/nodes.h"

namespace pasqal::lang::pasqal {

// As built by default, it is the value of an expression with an error.
struct Value {
  const Type* type = unknown_type().get();
  ir::Operand operand = {};
  std::optional<std::int32_t> constant = {};  // For warnings: the quadruples fold nothing.
};

// Somewhere that can be assigned: a variable, a field or `p^`.
struct Place {
  const Type* type = unknown_type().get();
  ir::Operand operand = {};
  bool is_indirect = false;          // The operand holds its address.
  const Symbol* variable = nullptr;  // The one that it is part of, unless it is indirect.
};

// Checks the expressions of one body and emits their quadruples, in one pass.
class Expressions {
 public:
  Expressions(Checker& checker, ProcedureBuilder& code) : checker_(checker), code_(code) {}

  Value value(const Node& expression);
  // Reports it unless it fits `wanted`. `role` is what the error calls it.
  Value value_of_type(const Node& expression, const Type& wanted, const Phrase& role);
  // Jumps to `target` if the condition equals `sense`, and otherwise falls through.
  Value branch(const Node& condition, bool sense, ir::Operand target);
  Place place(const Node& reference, Uses uses);
  void call_statement(const Node& node) { call(node, false); }

  // Finds the mistakes inside an expression whose surroundings are wrong already.
  void check_alone(const Node& expression);
  bool expect(const Value& value, const Node& node, const Type& wanted, const Phrase& role);

  // Whether something so far could have set the function's result other than an assignment.
  bool result_escaped() const { return result_escaped_; }

 private:
  // The operators between one pair of parentheses, or outside all. They get one error at most.
  struct Run {
    const Node* comparison = nullptr;
    bool failed = false;
  };

  // expressions.cpp
  Value operand(const Node& node);
  Value name(const Node& node);
  Value chain(const Node& binary);
  Value arithmetic(const Node& operation, const Value& left);
  Value logical(const Node& operation, const Value& left);
  Value branch_on_operand(const Node& node, bool sense, ir::Operand target);
  Value branch_on_chain(const Node& binary, bool sense, ir::Operand target);
  Value comparison(const Node& node);
  Value membership(const Node& node, const Value& left, const Value& right);
  bool accept_operand(const Node& operation, const Node& node, const Value& value,
                      const Type& wanted);

  // places.cpp
  Place variable(const Node& name, Uses uses);
  Place field(const Node& access, Uses uses);
  Place pointee(const Node& dereference);
  Value read(const Place& place);
  Value address(const Node& node);
  ir::Operand address_of(const Place& place);

  // calls.cpp
  Value call(const Node& node, bool wants_value);
  const Symbol* callee(const Node& name, bool wants_value);
  void pass_arguments(const Symbol& subprogram, std::span<const Node* const> arguments);
  ir::Operand argument(const Node& node, const Symbol& parameter);

  Checker& checker_;
  ProcedureBuilder& code_;
  Run run_;
  bool result_escaped_ = false;
};

}  // namespace pasqal::lang::pasqal
