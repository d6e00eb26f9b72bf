#pragma once

#include <cstdint>
#include <optional>
#include <utility>

#include "engine/procedure_builder.h"
#include "lang/minileng/body.h"

namespace pasqal::lang::minileng {

// What is known of an expression. As built by default, it is one with an error.
struct Facts {
  const Type* type = unknown_type().get();
  std::optional<std::int32_t> constant = {};  // If so, it is one `Constant` term.
  const Symbol* variable = nullptr;           // If it is a variable, or a component of one.

  bool has_error() const { return type->is_unknown(); }
};

struct CheckedExpression : Facts {
  Expression terms;

  // Of a variable or component.
  Expression place() &&;
};

// Checks the expressions of one body, and folds the constant ones.
class Expressions {
 public:
  Expressions(Checker& checker, ProcedureBuilder& tables) : checker_(checker), tables_(tables) {}

  CheckedExpression check(const Node& expression);
  CheckedExpression check_target(const Node& reference);

  // Reports it unless it is `wanted`. `role` is what the error calls it.
  bool expect(const Facts& facts, const Node& node, const Type& wanted, const Phrase& role);
  bool expect_scalar(const Facts& facts, const Node& node, const Phrase& user);

 private:
  // The operators between one pair of parentheses, or outside all.
  struct Run {
    const Node* root = nullptr;
    bool blamed_precedence = false;
  };

  Facts enclosed(const Node& node);
  Facts operand(const Node& node);
  Facts constant(const TypePtr& type, std::int32_t value);
  Facts reference(const Node& node, const DiagnosticKind& if_no_variable, Uses uses);
  Facts component(const Node& node, const Facts& vector, std::int32_t number);
  Facts conversion(const Node& node);
  Facts unary(const Node& sign, const Node& node, const Facts& value);
  Facts binary(const Node& node, const Facts& left);
  Facts fold(const Node& node, const TypePtr& type, const Facts& left, const Facts& right);
  bool accept_comparison(const Node& node, const Facts& left, const Facts& right);
  bool accept_operand(const Node& binary, Field side, const Facts& facts);
  bool blame_precedence(const Node& binary, const Node& operand, const Facts& facts);

  Checker& checker_;
  ProcedureBuilder& tables_;
  Expression terms_;
  Run run_;
};

}  // namespace pasqal::lang::minileng
