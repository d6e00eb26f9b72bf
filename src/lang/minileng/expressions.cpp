#include "lang/minileng/expressions.h"

#include <algorithm>
#include <string>

#include "base/unicode.h"
#include "engine/messages.h"
#include "engine/type_messages.h"
#include "lang/minileng/declarations.h"
#include "lang/minileng/semantic_messages.h"
#include "lang/minileng/types.h"
#include "syntax/chain.h"
#include "syntax/messages.h"

namespace pasqal::lang::minileng {
namespace {

using Family = BinaryOperator::Family;

Fix parenthesise(const std::vector<Span>& spans) {
  Fix fix{messages::kAddParentheses, {}};
  for (const Span span : spans) {
    fix.edits.push_back({{span.begin, span.begin}, "("});
    fix.edits.push_back({{span.end, span.end}, ")"});
  }
  return fix;
}

}  // namespace

Expression CheckedExpression::place() && {
  if (!terms.empty() && terms.back().kind == Term::Kind::Load) {
    terms.pop_back();
  }
  return std::move(terms);
}

CheckedExpression Expressions::check(const Node& expression) {
  const Facts facts = enclosed(expression);
  return {facts, std::exchange(terms_, {})};
}

CheckedExpression Expressions::check_target(const Node& reference) {
  const Facts facts = this->reference(reference, messages::kNotAVariable, kWritten);
  return {facts, std::exchange(terms_, {})};
}

bool Expressions::expect(const Facts& facts, const Node& node, const Type& wanted,
                         const Phrase& role) {
  if (clash(*facts.type, wanted)) {
    checker_.report(
        {&messages::kWrongType, node.span(), {role, "`" + wanted.name + "`", facts.type->name}});
  }
  return *facts.type == wanted;
}

bool Expressions::expect_scalar(const Facts& facts, const Node& node, const Phrase& user) {
  if (is_vector(*facts.type)) {
    checker_.report({&kWholeVector, node.span(), {user}});
  }
  return facts.type->shape == Type::Shape::Scalar;
}

Facts Expressions::enclosed(const Node& node) {
  const Run outer = std::exchange(run_, {&node});
  const Facts facts = operand(node);
  run_ = outer;
  return facts;
}

Facts Expressions::operand(const Node& node) {
  switch (node.kind<Kind>()) {
    case Kind::Binary: {
      const std::vector<const Node*> chain = syntax::left_chain(node, Kind::Binary, Field::Left);
      Facts facts = operand(chain.front()->child(Field::Left));
      for (const Node* operation : chain) {
        facts = binary(*operation, facts);
      }
      return facts;
    }
    case Kind::Unary: {
      const std::span<const Node> children = node.children();
      Facts facts = operand(children.back());
      for (auto sign = children.rbegin() + 1; sign != children.rend(); ++sign) {
        facts = unary(*sign, node, facts);
      }
      return facts;
    }
    case Kind::Parenthesized:
      return enclosed(node.child(Field::Value));
    case Kind::Conversion:
      return conversion(node);
    case Kind::Number: {
      const std::optional<std::int32_t> value = number_value(node, checker_);
      return value ? constant(integer_type(), *value) : Facts();
    }
    case Kind::Character:
      return constant(character_type(), static_cast<unsigned char>(node.text()[1]));
    case Kind::TruthValue:
      return constant(boolean_type(), lower_case(node.text()) == "true" ? 1 : 0);
    default:
      return reference(node, messages::kNotAValue, kRead);
  }
}

Facts Expressions::constant(const TypePtr& type, std::int32_t value) {
  terms_.push_back({Term::Kind::Constant, value});
  return {type.get(), value};
}

Facts Expressions::reference(const Node& node, const DiagnosticKind& if_no_variable, Uses uses) {
  const Node& name = node.is(Kind::Component) ? node.child(Field::Name) : node;
  const Symbol* symbol = checker_.resolve(name, uses);
  Facts facts;
  std::int32_t number = 0;
  if (symbol != nullptr && symbol->is_variable()) {
    facts = {.type = symbol->type.get(), .variable = symbol};
    number = tables_.variable(*symbol).value;
    terms_.push_back({Term::Kind::Variable, number, name.span()});
  } else if (symbol != nullptr && !symbol->damaged) {
    report_misuse(if_no_variable, name, *symbol, checker_);
  }
  if (node.is(Kind::Component)) {
    facts = component(node, facts, number);
  }
  if (!is_vector(*facts.type)) {
    terms_.push_back({Term::Kind::Load, 0, node.span()});
  }
  return facts;
}

Facts Expressions::component(const Node& node, const Facts& vector, std::int32_t number) {
  const Node& index_node = node.child(Field::Index);
  const Facts index = enclosed(index_node);
  if (vector.has_error()) {
    return {};
  }
  const Phrase name = excerpt(vector.variable->name);
  if (!is_vector(*vector.type)) {
    checker_.report({&kNotAVector, node.span(), {name, vector.type->name}}, *vector.variable,
                    messages::kDeclaredHere);
    return {};
  }
  if (!expect(index, index_node, *integer_type(), kAnIndex)) {
    return {};
  }
  if (index.constant && (*index.constant < 0 || *index.constant > vector.type->high)) {
    checker_.report({&kConstantIndex,
                     index_node.span(),
                     {std::to_string(*index.constant), name, std::to_string(vector.type->high)}});
  }
  terms_.push_back({Term::Kind::Index, number, node.span()});
  return {.type = vector.type->element.get(), .variable = vector.variable};
}

Facts Expressions::conversion(const Node& node) {
  const std::string word = lower_case(node.child(Field::Operator).text());
  const bool to_character = word == "entacar";
  const Node& argument = node.child(Field::Value);
  const Facts value = enclosed(argument);
  const Type& wanted = to_character ? *integer_type() : *character_type();
  if (!expect(value, argument, wanted, {kArgumentOf, {word}})) {
    return {};
  }
  if (!to_character) {
    return {integer_type().get(), value.constant};
  }
  if (!value.constant) {
    terms_.push_back({Term::Kind::ToCharacter, 0, node.span()});
  } else if (*value.constant < 0 || *value.constant > kLastCharacter) {
    checker_.report({&kNoSuchCharacter, argument.span(), {std::to_string(*value.constant)}});
    return {};
  }
  return {character_type().get(), value.constant};
}

Facts Expressions::unary(const Node& sign, const Node& node, const Facts& value) {
  const std::string spelling = lower_case(sign.text());
  const bool negates_truth = spelling == "not";
  const TypePtr& type = negates_truth ? boolean_type() : integer_type();
  const Span span{sign.span().begin, node.span().end};
  if (clash(*value.type, *type)) {
    checker_.report({&messages::kOperandType, span, {spelling, type->name, value.type->name}});
  }
  if (*value.type != *type) {
    return {};
  }
  if (spelling == "+") {
    return {type.get(), value.constant};
  }
  if (value.constant) {
    const std::int32_t result = negates_truth ? 1 - *value.constant : -*value.constant;
    if (pmachine::kValues.contains(result)) {
      terms_.pop_back();
      return constant(type, result);
    }
    checker_.report({&kConstantOverflow, span, {std::to_string(result)}});
  }
  terms_.push_back({negates_truth ? Term::Kind::Not : Term::Kind::Negate, 0, span});
  return {type.get()};
}

Facts Expressions::binary(const Node& node, const Facts& left) {
  const Facts right = operand(node.child(Field::Right));
  if (left.has_error() || right.has_error()) {
    return {};
  }
  const BinaryOperator& op = operator_of(node);
  const bool accepted = op.compares() ? accept_comparison(node, left, right)
                                      : accept_operand(node, Field::Left, left) &&
                                            accept_operand(node, Field::Right, right);
  if (!accepted) {
    return {};
  }
  return fold(node, op.family == Family::Arithmetic ? integer_type() : boolean_type(), left, right);
}

// An operation that must fail is left for the program to fail at.
Facts Expressions::fold(const Node& node, const TypePtr& type, const Facts& left,
                        const Facts& right) {
  const BinaryOperator& op = operator_of(node);
  if (pmachine::divides(op.instruction) && right.constant == 0) {
    checker_.report({&kZeroDivisor, node.child(Field::Right).span()});
  } else if (left.constant && right.constant) {
    const std::int64_t result = pmachine::evaluate(op.instruction, *left.constant, *right.constant);
    if (pmachine::kValues.contains(result)) {
      terms_.erase(terms_.end() - 2, terms_.end());
      return constant(type, static_cast<std::int32_t>(result));
    }
    checker_.report({&kConstantOverflow, node.span(), {std::to_string(result)}});
  }
  terms_.push_back({Term::Kind::Binary, 0, node.span(), &op});
  return {type.get()};
}

bool Expressions::accept_comparison(const Node& node, const Facts& left, const Facts& right) {
  const BinaryOperator& op = operator_of(node);
  const Node& first = node.child(Field::Left);
  if (!expect_scalar(left, first, op.spelling) ||
      !expect_scalar(right, node.child(Field::Right), op.spelling)) {
    return false;
  }
  const bool unordered = op.family == Family::Order && *left.type == *boolean_type();
  if (*left.type == *right.type && !unordered) {
    return true;
  }
  const Span span = node.child(Field::Operator).span();
  if (first.is(Kind::Binary) && operator_of(first).compares()) {
    checker_.report({&kChainedComparison, span, {op.spelling}});
  } else if (*left.type != *right.type) {
    checker_.report({&kComparisonTypes, span, {op.spelling, left.type->name, right.type->name}});
  } else {
    checker_.report({&kUnorderedBooleans, span, {op.spelling}});
  }
  return false;
}

bool Expressions::accept_operand(const Node& binary, Field side, const Facts& facts) {
  const BinaryOperator& op = operator_of(binary);
  const bool is_logical = op.family == Family::Logical;
  const Type& wanted = is_logical ? *boolean_type() : *integer_type();
  const Node& node = binary.child(side);
  if (*facts.type == wanted) {
    return true;
  }
  if (!is_logical || !blame_precedence(binary, node, facts)) {
    checker_.report(
        {&messages::kOperandType, node.span(), {op.spelling, wanted.name, facts.type->name}});
  }
  return false;
}

// `a > 0 and b > 0 and c > 0` is one mistake, however many operands it spoils.
bool Expressions::blame_precedence(const Node& binary, const Node& operand, const Facts& facts) {
  const BinaryOperator& outermost = operator_of(*run_.root);
  if (!outermost.compares()) {
    return false;
  }
  if (std::exchange(run_.blamed_precedence, true)) {
    return true;
  }
  const std::vector<Span> meant = intended_comparisons(*run_.root);
  const auto found =
      std::ranges::find_if(meant, [&](Span span) { return span.contains(operand.span()); });
  if (found == meant.end()) {
    return false;
  }
  checker_.report({&messages::kComparisonBindsLoosely,
                   *found,
                   {operator_of(binary).spelling, outermost.spelling, facts.type->name},
                   {},
                   parenthesise(meant)});
  return true;
}

}  // namespace pasqal::lang::minileng
