#include "lang/pasqal/sets.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "engine/messages.h"
#include "lang/pasqal/names.h"
#include "lang/pasqal/operators.h"
#include "lang/pasqal/semantic_messages.h"
#include "lang/pasqal/types.h"

namespace pasqal::lang::pasqal {
namespace {

using ir::Opcode;
using ir::Operand;

bool may_be_same(const Symbol& a, const Symbol& b) {
  return a.identity == b.identity || a.passing == Symbol::Passing::Reference ||
         b.passing == Symbol::Passing::Reference;
}

bool is_sum(const Node& node) {
  const auto is_plus = [](const Node* each) { return operator_of(*each) == Operator::Plus; };
  return node.is(Kind::Binary) && std::ranges::all_of(chain_of(node), is_plus);
}

// Parentheses make no difference to a union.
void collect_terms(const Node& node, Checker& checker, std::vector<const Node*>& terms) {
  if (node.is(Kind::Parenthesized)) {
    collect_terms(node.child(Field::Value), checker, terms);
  } else if (is_sum(node)) {
    const std::vector<const Node*> operations = chain_of(node);
    collect_terms(operations.front()->child(Field::Left), checker, terms);
    for (const Node* operation : operations) {
      require_operator(*operation, checker);
      collect_terms(operation->child(Field::Right), checker, terms);
    }
  } else {
    terms.push_back(&node);
  }
}

}  // namespace

void SetAssignment::lower(const Node& value) {
  if (value.is(Kind::Parenthesized)) {
    lower(value.child(Field::Value));
  } else if (value.is(Kind::Range)) {
    lower_range(value);
  } else if (is_sum(value)) {
    lower_union(value);
  } else if (value.is(Kind::Binary)) {
    checker_.report({&kSetAssignment, value.span(), {excerpt(target_.variable->name)}});
    expressions_.check_alone(value);
  } else if (!expressions_.value(value).type->is_unknown()) {
    checker_.report({&kSetAssignment, value.span(), {excerpt(target_.variable->name)}});
  }
}

void SetAssignment::lower_range(const Node& range) {
  const Node* low_node = range.find(Field::Low);
  if (low_node == nullptr) {
    code_.emit(Opcode::Clear, {}, {}, target_.operand);
    return;
  }
  const Value low = range_end(*low_node);
  const ProcedureBuilder::Held held = code_.hold(low.operand);
  const Value high = range_end(range.child(Field::High));
  code_.emit(Opcode::SetRange, code_.release(held), high.operand, target_.operand);

  const Type& set = *target_.type;
  if (low.constant && high.constant && *low.constant <= *high.constant &&
      (*low.constant < set.low || *high.constant > set.high)) {
    const std::int32_t outside = *low.constant < set.low ? *low.constant : *high.constant;
    checker_.report({&kRangeOutsideSet,
                     range.span(),
                     {std::to_string(outside), excerpt(set.name), std::to_string(set.low),
                      std::to_string(set.high)}});
  }
}

Value SetAssignment::range_end(const Node& node) {
  return expressions_.value_of_type(node, *integer_type(), kARangeEnd);
}

void SetAssignment::lower_union(const Node& sum) {
  std::vector<const Node*> nodes;
  collect_terms(sum, checker_, nodes);
  std::vector<const Symbol*> operands;
  bool reported = false;
  for (const Node* node : nodes) {
    const Symbol* symbol = nullptr;
    if (node->is(Kind::Identifier)) {
      symbol = resolve(*node, Position::Value, kRead, checker_);
      if (symbol == nullptr || (symbol->is_variable() && symbol->type->is_unknown())) {
        continue;
      }
    } else {
      expressions_.check_alone(*node);
    }
    if (symbol != nullptr && symbol->is_variable() && *symbol->type == *target_.type) {
      operands.push_back(symbol);
    } else if (!std::exchange(reported, true)) {
      checker_.report({&kUnionOperand, node->span(), {excerpt(target_.type->name)}},
                      symbol != nullptr ? *symbol : *target_.variable, messages::kDeclaredHere);
    }
  }
  if (operands.size() == nodes.size()) {
    emit_union(std::move(operands));
  }
}

// The first union overwrites the target, so whatever may be the target must be read by then.
void SetAssignment::emit_union(std::vector<const Symbol*> operands) {
  const auto at_risk = [&](const Symbol* each) { return may_be_same(*each, *target_.variable); };
  if (std::any_of(operands.begin() + 2, operands.end(), at_risk)) {
    std::ranges::stable_partition(operands, at_risk);
  }
  const bool needs_scratch = std::any_of(operands.begin() + 2, operands.end(), at_risk);
  const Operand partial = needs_scratch ? code_.scratch(*target_.type) : target_.operand;
  Operand so_far = code_.variable(*operands.front());
  for (std::size_t index = 1; index < operands.size(); ++index) {
    const Operand into = index + 1 == operands.size() ? target_.operand : partial;
    code_.emit(Opcode::SetUnion, so_far, code_.variable(*operands[index]), into);
    so_far = into;
  }
}

}  // namespace pasqal::lang::pasqal
