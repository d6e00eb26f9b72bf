#include "lang/calc/actions.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "engine/messages.h"
#include "engine/procedure_builder.h"
#include "engine/type_messages.h"
#include "lang/calc/declarations.h"
#include "pcode/calc/program.h"
#include "syntax/chain.h"

namespace pasqal::lang::calc {
namespace {

using pcode::calc::Needs;
using pcode::calc::Opcode;
using pcode::calc::Value;
using pcode::calc::ValueType;

// Nothing for an expression with an error in it, which then fits anywhere.
using Outcome = std::optional<ValueType>;

Opcode binary_opcode(std::string_view sign) {
  using Entry = std::pair<std::string_view, Opcode>;
  constexpr auto kOperators = std::to_array<Entry>({
      {"+", Opcode::Add},
      {"-", Opcode::Subtract},
      {"*", Opcode::Multiply},
      {"/", Opcode::Divide},
      {"%", Opcode::Modulo},
      {"||", Opcode::Or},
      {"&&", Opcode::And},
      {">", Opcode::Greater},
      {"<", Opcode::Less},
      {">=", Opcode::GreaterOrEqual},
      {"<=", Opcode::LessOrEqual},
      {"==", Opcode::Equal},
      {"!=", Opcode::NotEqual},
  });
  return std::ranges::find(kOperators, sign, &Entry::first)->second;
}

class Translator {
 public:
  explicit Translator(Checker& checker) : checker_(checker) {}

  pcode::calc::Program translate_all(std::span<const Node* const> actions) && {
    for (const Binding& binding : checker_.bindings()) {
      program_.variables.push_back(type_of(*binding.symbol).value_or(ValueType::Int));
    }
    for (const Node* action : actions) {
      translate(action->child(Field::Value));
      emit(Opcode::Clear, action->children().back());
    }
    return std::move(program_);
  }

 private:
  Outcome translate(const Node& expression) {
    switch (expression.kind<Kind>()) {
      case Kind::Input:
        return input(expression);
      case Kind::Output:
        return output(expression);
      case Kind::Assignment:
        return assignments(expression);
      case Kind::Comparison:
      case Kind::Binary:
        return operations(expression);
      case Kind::Unary:
        return prefixes(expression);
      case Kind::Cast:
        return cast(expression);
      case Kind::Parenthesized:
        return translate(expression.child(Field::Value));
      case Kind::Identifier:
        return variable(expression);
      default:
        return literal(expression);
    }
  }

  Outcome literal(const Node& number) {
    const ValueType type = number.is(Kind::Number) ? ValueType::Int : ValueType::Real;
    const std::optional<Value> value = parse_value(number.text(), type);
    if (!value || checker_.is_made_up(number)) {
      return std::nullopt;
    }
    emit(type == ValueType::Int ? Opcode::PushInt : Opcode::PushReal, number, *value);
    return type;
  }

  Outcome variable(const Node& name) {
    const Symbol* symbol = checker_.resolve(name, kRead);
    if (symbol == nullptr) {
      return std::nullopt;
    }
    emit(Opcode::Load, name, symbol->value);
    return type_of(*symbol);
  }

  Outcome input(const Node& node) {
    const Node& name = node.child(Field::Name);
    const Symbol* symbol = checker_.resolve(name, kWritten);
    const Outcome type = symbol == nullptr ? std::nullopt : type_of(*symbol);
    if (type) {
      emit(Opcode::Read, node, static_cast<std::int32_t>(*type));
      emit(Opcode::Store, name, symbol->value);
    }
    return type;
  }

  Outcome output(const Node& node) {
    const Outcome type = translate(node.child(Field::Value));
    emit(Opcode::Print, node.children().front());
    return type;
  }

  Outcome cast(const Node& node) {
    const Outcome operand = translate(node.child(Field::Value));
    const ValueType type = written_type(node);
    emit(type == ValueType::Int ? Opcode::ToInt : Opcode::ToReal, node);
    return operand ? Outcome(type) : std::nullopt;
  }

  Outcome prefixes(const Node& node) {
    Outcome type = translate(node.child(Field::Value));
    for (auto signs = node.all(Field::Operator); !signs.empty(); signs.pop_back()) {
      const Node& sign = *signs.back();
      const Opcode opcode = sign.text() == "!" ? Opcode::Not : Opcode::Negate;
      if (opcode == Opcode::Not && type == ValueType::Real) {
        type = refuse_real(sign);
      }
      emit(opcode, sign);
    }
    return type;
  }

  Outcome operations(const Node& last) {
    const auto chain = syntax::left_chain(last, last.kind<Kind>(), Field::Left);
    Outcome type = translate(chain.front()->child(Field::Left));
    for (const Node* link : chain) {
      type = operation(*link, type);
    }
    return type;
  }

  // The code of the left operand is the last so far.
  Outcome operation(const Node& node, Outcome left) {
    const Node& sign = node.child(Field::Operator);
    const Opcode opcode = binary_opcode(sign.text());
    const auto after_left = std::ssize(program_.code);
    const Outcome right = translate(node.child(Field::Right));
    if (!left || !right) {
      return std::nullopt;
    }
    const ValueType wider = std::max(*left, *right);
    if (info(opcode).needs == Needs::TwoInts && wider == ValueType::Real) {
      return refuse_real(sign);
    }
    if (left != right) {
      emit(Opcode::ToReal, sign);
    }
    if (left != wider) {
      std::rotate(program_.code.begin() + after_left, program_.code.end() - 1, program_.code.end());
    }
    emit(opcode, sign);
    return is_comparison(opcode) ? ValueType::Int : wider;
  }

  Outcome assignments(const Node& node) {
    const std::vector<const Node*> names = node.all(Field::Name);
    const std::vector<const Node*> signs = node.all(Field::Operator);
    std::vector<const Symbol*> targets;
    targets.reserve(names.size());
    for (const Node* name : names) {
      targets.push_back(checker_.resolve(*name, kWritten));
    }
    Outcome type = translate(node.child(Field::Value));
    for (std::size_t index = targets.size(); type && index-- > 0;) {
      type =
          targets[index] == nullptr ? std::nullopt : store(*type, *targets[index], *signs[index]);
    }
    return type;
  }

  Outcome store(ValueType given, const Symbol& target, const Node& sign) {
    const Outcome wanted = type_of(target);
    if (wanted == ValueType::Int && given == ValueType::Real) {
      checker_.report(
          {&messages::kAssignmentType, sign.span(), {excerpt(target.name), "int", "real"}}, target,
          messages::kDeclaredHere);
      return std::nullopt;
    }
    if (wanted != given) {
      emit(Opcode::ToReal, sign);
    }
    emit(Opcode::Store, sign, target.value);
    return wanted;
  }

  Outcome refuse_real(const Node& sign) {
    checker_.report({&messages::kOperandType, sign.span(), {sign.text(), "int", "real"}});
    return std::nullopt;
  }

  void emit(Opcode opcode, const Node& source, Value operand = 0) {
    program_.code.push_back(
        {opcode, operand, source.span().relative_to(checker_.unit_span().begin)});
  }

  Checker& checker_;
  pcode::calc::Program program_;
};

}  // namespace

void translate_actions(std::span<const Node* const> actions, Checker& checker) {
  ir::Procedure procedure = ProcedureBuilder(checker).finish();
  procedure.native = Translator(checker).translate_all(actions);
  checker.produce(std::move(procedure));
}

}  // namespace pasqal::lang::calc
