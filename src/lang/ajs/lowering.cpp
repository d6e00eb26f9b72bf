#include "lang/ajs/lowering.h"

#include <algorithm>
#include <string>
#include <utility>

#include "lang/ajs/operators.h"

namespace pasqal::lang::ajs {
namespace {

using ir::Opcode;
using ir::Operand;

// The value at depth N of the stack lives in the temporary N, unless it is a literal or a variable.
class Lowering {
 public:
  Lowering(const Code& code, const Typing& typing, const Checker& checker, LiteralTable& table)
      : code_(code),
        typing_(typing),
        table_(table),
        text_offset_(checker.unit_span().begin),
        procedure_{.name = checker.scope_name(), .level = checker.level()} {
    procedure_.text = checker.text(checker.unit_span());
    declare_variables();
  }

  ir::Procedure run() && {
    for (position_ = 0; position_ < code_.steps.size(); ++position_) {
      translate(code_.steps[position_]);
    }
    procedure_.quads.shrink_to_fit();
    procedure_.fingerprint = ir::fingerprint_of(procedure_);
    return std::move(procedure_);
  }

 private:
  struct Entry {
    Operand operand;
    Fingerprint type;  // As in `Typing::certain`.
  };

  // A procedure's own come first. Those of one name in different blocks never live at once.
  void declare_variables() {
    variables_.resize(code_.variables.size());
    std::unordered_map<std::string, std::int32_t> by_name;
    for (const bool outer : {false, true}) {
      by_name.clear();
      for (std::size_t index = 0; index < code_.variables.size(); ++index) {
        const Variable& variable = code_.variables[index];
        if ((variable.home == Variable::Home::Outer) != outer) {
          continue;
        }
        ir::Variable stored = stored_form(variable);
        const auto [entry, is_new] = by_name.try_emplace(stored.name, procedure_.variables.size());
        if (is_new) {
          procedure_.variables.push_back(std::move(stored));
        }
        variables_[index] = Operand::variable(entry->second);
      }
    }
  }

  ir::Variable stored_form(const Variable& variable) const {
    if (variable.is_top_level()) {
      return {variable.name};
    }
    const bool is_parameter = variable.home == Variable::Home::Parameter;
    // A block at the top level may use the name of a global that is declared later.
    return {procedure_.level == 0 ? "$" + variable.name : variable.name, procedure_.level,
            is_parameter ? ir::Variable::Kind::Parameter : ir::Variable::Kind::Local};
  }

  Operand temporary(std::size_t depth) {
    const auto number = static_cast<std::int32_t>(depth);
    procedure_.temporary_count = std::max(procedure_.temporary_count, number + 1);
    return Operand::temporary(number);
  }
  Operand scratch() { return temporary(stack_.size()); }
  Operand new_label() { return Operand::label(procedure_.label_count++); }

  Operand literal(std::int64_t word, std::string text) {
    const auto [entry, is_new] = literals_.try_emplace(word, procedure_.literals.size());
    if (is_new) {
      procedure_.literals.push_back({word, std::move(text)});
    }
    return Operand::literal(entry->second);
  }
  Operand literal(Value value) { return literal(value.word(), value_text(value)); }
  Operand literal(const Key& key) {
    return literal(static_cast<std::int64_t>(key_hash(key.text)), key_text(key.text));
  }
  Operand literal(const DataTypePtr& type) {
    const auto word = static_cast<std::int64_t>(type->identity.value());
    table_.types.try_emplace(word, type);
    return literal(word, type->name);
  }

  Operand callee(const Overloads& all, const Signature& signature) {
    std::string name = std::string(kProgramName) + "." + all.name_of(signature);
    const auto [entry, is_new] = callees_.try_emplace(name, procedure_.callees.size());
    if (is_new) {
      procedure_.callees.push_back(std::move(name));
    }
    return Operand::callee(entry->second);
  }

  void emit(Opcode opcode, Operand first = {}, Operand second = {}, Operand result = {}) {
    const Span span = code_.steps[position_].span.relative_to(text_offset_);
    procedure_.quads.push_back({opcode, first, second, result, span});
  }
  void place(Operand label) { emit(Opcode::Label, {}, {}, label); }
  void jump(Operand label) { emit(Opcode::Jump, {}, {}, label); }

  void push(Operand operand) { stack_.push_back({operand, typing_.certain[position_]}); }
  std::vector<Entry> pop(std::size_t count) {
    saved_ = std::min(saved_, stack_.size() - count);
    return pop_last(stack_, count);
  }
  void compute(Opcode opcode, Operand first, Operand second = {}) {
    emit(opcode, first, second, scratch());
    push(scratch());
  }

  // A call may assign the globals that are waiting to be used.
  void save_globals() {
    for (; saved_ < stack_.size(); ++saved_) {
      Operand& operand = stack_[saved_].operand;
      if (operand.is(Operand::Kind::Variable) && procedure_.variables[operand.value].level == 0) {
        emit(Opcode::Copy, operand, {}, temporary(saved_));
        operand = temporary(saved_);
      }
    }
  }

  Operand converted(const Entry& value, const DataTypePtr& type, std::size_t depth) {
    if (value.type == type->identity) {
      return value.operand;
    }
    emit(Opcode::Convert, value.operand, literal(type), temporary(depth));
    return temporary(depth);
  }

  Operand truth_of(Operand value) {
    emit(Opcode::Truth, value, {}, scratch());
    return scratch();
  }

  void translate(const Step& step) {
    switch (step.action) {
      case Action::Constant:
        return push(literal(step.value));
      case Action::Read:
        return push(variables_[step.index]);
      case Action::Unary:
        return compute(step.operation, pop(1).front().operand);
      case Action::Binary:
        return binary(step);
      case Action::Property:
        return compute(Opcode::GetProperty, pop(1).front().operand,
                       literal(code_.keys_of(step).front()));
      case Action::Object:
        return object(step);
      case Action::Call:
        return call(step);
      case Action::Guard:
        return guard(step);
      case Action::Assign:
        return assign(step);
      case Action::Store:
        return store(step);
      case Action::Drop:
        pop(1);
        return;
      case Action::Reset:
        return emit(Opcode::Copy, literal(Value()), {}, variables_[step.index]);
      case Action::Return:
        return emit(Opcode::Return, converted(pop(1).front(), code_.result, 0));
      default:
        return control(step);
    }
  }

  void control(const Step& step) {
    if (step.action == Action::If || step.action == Action::While) {
      labels_.push_back(new_label());
      emit(Opcode::JumpIfFalse, truth_of(pop(1).front().operand), {}, labels_.back());
    } else if (step.action == Action::Loop) {
      labels_.push_back(new_label());
      place(labels_.back());
    } else if (step.action == Action::EndLoop) {
      const std::vector<Operand> head_and_exit = pop_last(labels_, 2);
      jump(head_and_exit.front());
      place(head_and_exit.back());
    } else if (step.action == Action::EndIf) {
      place(pop_last(labels_, 1).front());
    } else if (code_.steps[position_ + 1].action != Action::EndIf) {
      const Operand otherwise = std::exchange(labels_.back(), new_label());
      jump(labels_.back());
      place(otherwise);
    }
  }

  void guard(const Step& step) {
    save_globals();  // Not later, in code that may be skipped.
    const Operand result = temporary(stack_.size() - 1);
    if (stack_.back().operand != result) {
      emit(Opcode::Copy, std::exchange(stack_.back().operand, result), {}, result);
    }
    labels_.push_back(new_label());
    emit(step.operation == Opcode::And ? Opcode::JumpIfFalse : Opcode::JumpIfTrue, truth_of(result),
         {}, labels_.back());
  }

  void binary(const Step& step) {
    const std::vector<Entry> operands = pop(2);
    if (!short_circuits(step.operation)) {
      return compute(step.operation, operands.front().operand, operands.back().operand);
    }
    const DataTypePtr& boolean = basic_type(Tag::Boolean);
    if (operands.back().type == boolean->identity) {
      compute(Opcode::Copy, operands.back().operand);
    } else {
      compute(Opcode::Convert, operands.back().operand, literal(boolean));
    }
    place(pop_last(labels_, 1).front());
  }

  void pass(std::span<const Entry> values) {
    for (const Entry& value : values) {
      emit(Opcode::Argument, value.operand);
    }
  }

  void object(const Step& step) {
    std::vector<DataType::Property> keys;
    for (const Key& key : code_.keys_of(step)) {
      keys.push_back({std::string(key.text)});
    }
    pass(pop(step.count));
    compute(Opcode::MakeObject, literal(make_shape(std::move(keys))));
  }

  void call(const Step& step) {
    const std::vector<Entry> arguments = pop(step.count);
    save_globals();
    const Overloads& all = *code_.callees[step.index].overloads;
    const std::vector<SignaturePtr>& candidates = typing_.candidates[step.index];
    if (candidates.size() == 1) {
      call_one(all, *candidates.front(), arguments);
    } else {
      call_best(all, candidates, arguments);
    }
    push(scratch());
  }

  void call_one(const Overloads& all, const Signature& signature, std::vector<Entry> arguments) {
    for (std::size_t index = 0; index < arguments.size(); ++index) {
      arguments[index].operand =
          converted(arguments[index], signature.parameters[index], stack_.size() + index);
    }
    pass(arguments);
    emit(Opcode::Call, callee(all, signature), {}, scratch());
  }

  void call_best(const Overloads& all, std::span<const SignaturePtr> candidates,
                 const std::vector<Entry>& arguments) {
    const auto choices = std::make_shared<Overloads>();
    for (const SignaturePtr& candidate : candidates) {
      choices->add(candidate);
    }
    const auto word = static_cast<std::int64_t>(choices->fingerprint.value());
    table_.choices.try_emplace(word, choices);
    const Operand chosen = temporary(stack_.size() + arguments.size());
    pass(arguments);
    emit(Opcode::Select, literal(word, candidates.front()->symbol->name), {}, chosen);
    const Operand done = new_label();
    for (std::int32_t index = 0; index + 1 < std::ssize(candidates); ++index) {
      const Operand next = new_label();
      emit(Opcode::JumpIfNotEqual, chosen, Operand::constant(index), next);
      call_one(all, *candidates[index], arguments);
      jump(done);
      place(next);
    }
    call_one(all, *candidates.back(), arguments);
    place(done);
  }

  void assign(const Step& step) {
    const Entry& value = stack_.back();
    const DataTypePtr type = code_.variables[step.index].annotation();
    if (type && value.type != type->identity) {
      emit(Opcode::ConvertNullable, value.operand, literal(type), variables_[step.index]);
    } else {
      emit(Opcode::Copy, value.operand, {}, variables_[step.index]);
    }
  }

  // Objects are values: the inner ones are taken out, changed, and put back.
  void store(const Step& step) {
    const std::span<const Key> keys = code_.keys_of(step);
    std::vector<Operand> path{variables_[step.index]};
    for (const Key& key : keys.first(keys.size() - 1)) {
      const Operand inner = temporary(path.size());
      emit(Opcode::GetProperty, path.back(), literal(key), inner);
      path.push_back(inner);
    }
    path.push_back(stack_.back().operand);
    for (std::size_t index = keys.size(); index-- > 0;) {
      emit(Opcode::SetProperty, path[index + 1], literal(keys[index]), path[index]);
    }
  }

  const Code& code_;
  const Typing& typing_;
  LiteralTable& table_;
  std::uint32_t text_offset_;
  ir::Procedure procedure_;
  std::size_t position_ = 0;
  std::vector<Operand> variables_;
  std::unordered_map<std::int64_t, std::int32_t> literals_;
  std::unordered_map<std::string, std::int32_t> callees_;
  std::vector<Entry> stack_;
  std::size_t saved_ = 0;  // No entry below this depth is a global.
  std::vector<Operand> labels_;
};

}  // namespace

ir::Procedure lower(const Code& code, const Typing& typing, const Checker& checker,
                    LiteralTable& table) {
  return Lowering(code, typing, checker, table).run();
}

}  // namespace pasqal::lang::ajs
