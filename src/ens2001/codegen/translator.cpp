#include "ens2001/codegen/translator.h"

#include <initializer_list>

#include "ens2001/codegen/arguments.h"
#include "ens2001/codegen/comparison.h"

namespace pasqal::ens2001 {
namespace {

using ir::Operand;
using optimiser::Step;

// A set has one label, so only its first word can be named.
bool is_cleared_inline(const ir::Variable& variable) {
  return variable.words() <= (variable.set ? 1 : kMostSingleWords);
}

Source value_of(const Operand& operand) {
  return {operand, false};
}

Source address_of(const Operand& operand) {
  return {operand, true};
}

Source number(std::int32_t value) {
  return {Operand::constant(value), false};
}

class Translator {
 public:
  Translator(const optimiser::Body& body, Convention& convention, Code& code)
      : body_(body), convention_(convention), code_(code), addressing_(convention.homes(), code) {}

  void run() {
    convention_.enter();
    for (index_ = 0; index_ < body_.steps.size(); ++index_) {
      code_.span = body_.steps[index_].span;
      translate(body_.steps[index_]);
    }
  }

 private:
  void translate(const Step& step) {
    using enum ir::Opcode;
    switch (step.opcode) {
      case Copy:
        return addressing_.store(addressing_.value(step.first), step.result);
      case Add:
        return arithmetic(step, Opcode::Add);
      case Subtract:
        return arithmetic(step, Opcode::Sub);
      case Less:
      case Greater:
      case Equal:
      case NotEqual:
        return truth_value(step);
      case Label:
        return code_.bind(Place::local(step.result.value));
      case Jump:
        return code_.emit(Opcode::Br, Place::local(step.result.value));
      case JumpIfTrue:
      case JumpIfFalse:
      case JumpIfLess:
      case JumpIfLessOrEqual:
      case JumpIfGreater:
      case JumpIfGreaterOrEqual:
      case JumpIfEqual:
      case JumpIfNotEqual:
        return emit_jump_if(compare(step), Place::local(step.result.value), code_);
      case AddressOf:
        return addressing_.store(addressing_.address(step.first), step.result);
      case Load:
        return addressing_.store(addressing_.pointee(addressing_.value(step.first)), step.result);
      case Store:
        return store_through_pointer(step);
      case Argument:
        return arguments_.push_back(value_of(step.first));
      case Call:
        return call(step);
      case Return:
        return leave(step);
      case WriteInteger:
        return code_.emit(Opcode::WrInt, addressing_.value(step.first));
      case WriteString:
        return write_string(step.first.value);
      case WriteNewline:
        return code_.emit(Opcode::WrChar, Place::number('\n'));
      case Clear:
        return clear(step.result);
      case SetRange:
        return on_set(Routine::SetRange, step.first, step.second, step.result);
      case SetUnion:
        return call_routine(Routine::SetUnion,
                            {address_of(step.first), address_of(step.second),
                             address_of(step.result), number(body_.variable(step.result).words())});
      case SetContains:
        on_set(Routine::SetContains, step.first, step.first, step.second);
        return addressing_.store(kAccumulator, step.result);
    }
  }

  void arithmetic(const Step& step, Opcode opcode) {
    if (step.first == step.result && step.second == Operand::constant(1)) {
      code_.emit(opcode == Opcode::Add ? Opcode::Inc : Opcode::Dec, addressing_.value(step.result));
      return;
    }
    addressing_.emit_binary(opcode, step.first, step.second);
    addressing_.store(kAccumulator, step.result);
  }

  Test compare(const Step& step) {
    return emit_comparison(*optimiser::condition_of(step), step.overflow, addressing_, code_);
  }

  // MOVE leaves the flags alone, so the answer is written between the comparison and its jump.
  void truth_value(const Step& step) {
    const Test test = compare(step);
    const bool direct = addressing_.is_direct(step.result);
    const Place answer = direct ? addressing_.value(step.result) : kAccumulator;
    const Place done = code_.new_label();
    code_.move(Place::number(1), answer);
    emit_jump_if(test, done, code_);
    code_.move(Place::number(0), answer);
    code_.bind(done);
    addressing_.store(answer, step.result);
  }

  void store_through_pointer(const Step& step) {
    if (addressing_.registers_of(step.second) == bit(Register::A)) {
      Place pointer = kAccumulator;
      const Place from =
          addressing_.keeping(pointer, [&] { return addressing_.value(step.first); });
      code_.move(from, addressing_.pointee(pointer));
      return;
    }
    Place from = addressing_.value(step.first);
    const Place to = addressing_.keeping(
        from, [&] { return addressing_.pointee(addressing_.value(step.second)); });
    code_.move(from, to);
  }

  void call(const Step& step) {
    convention_.save_live_values(index_);
    convention_.call(arguments_, step.first);
    convention_.restore_live_values(index_);
    arguments_.clear();
    if (!step.result.is(Operand::Kind::None)) {
      addressing_.store(kAccumulator, step.result);
    }
  }

  void leave(const Step& step) {
    if (body_.procedure->level == 0) {
      code_.emit(Opcode::Halt);
      return;
    }
    convention_.leave(step.first.is(Operand::Kind::None) ? Place{} : addressing_.value(step.first));
  }

  void write_string(std::int32_t index) {
    const std::string& text = body_.strings[index];
    if (text.size() > 1 && text.find('\0') == std::string::npos) {
      code_.emit(Opcode::WrStr, Place::memory(Symbol::String, index));
      return;
    }
    for (const char byte : text) {
      code_.emit(Opcode::WrChar, Place::number(static_cast<unsigned char>(byte)));
    }
  }

  void clear(Operand whole) {
    const ir::Variable& variable = body_.variable(whole);
    if (!is_cleared_inline(variable)) {
      call_routine(Routine::Clear, {address_of(whole), number(variable.words())});
      return;
    }
    for (whole.field = 0; whole.field < variable.words(); ++whole.field) {
      addressing_.store(Place::number(0), whole);
    }
  }

  void on_set(Routine routine, const Operand& first, const Operand& last, const Operand& set) {
    const ir::SetBounds& bounds = *body_.variable(set).set;
    std::vector<Transfer> transfers{{Register::R0, value_of(first)},
                                    {Register::R2, address_of(set)},
                                    {Register::R3, number(bounds.low)},
                                    {Register::R4, number(bounds.high - bounds.low + 1)}};
    const bool is_range = routine == Routine::SetRange;
    if (is_range) {
      transfers.insert(transfers.begin() + 1, {Register::R1, value_of(last)});
    }
    convention_.save_live_values(index_);
    load_registers(transfers, convention_.homes(), code_);
    if (is_range) {
      code_.move(Place::address(Symbol::SourceLine, 0), Place::in(Register::R5));
    }
    code_.call(routine);
    convention_.restore_live_values(index_);
  }

  void call_routine(Routine routine, std::initializer_list<Source> arguments) {
    convention_.save_live_values(index_);
    pass_in_registers(arguments, convention_.homes(), code_);
    code_.call(routine);
    convention_.restore_live_values(index_);
  }

  const optimiser::Body& body_;
  Convention& convention_;
  Code& code_;
  Addressing addressing_;
  std::size_t index_ = 0;
  std::vector<Source> arguments_;  // Of the call to come.
};

}  // namespace

void translate(const optimiser::Body& body, Convention& convention, Code& code) {
  Translator(body, convention, code).run();
}

bool makes_call(const optimiser::Body& body, const ir::Quad& quad) {
  switch (quad.opcode) {
    case ir::Opcode::Call:
    case ir::Opcode::SetRange:
    case ir::Opcode::SetUnion:
    case ir::Opcode::SetContains:
      return true;
    case ir::Opcode::Clear:
      return !is_cleared_inline(body.variable(quad.result));
    default:
      return false;
  }
}

}  // namespace pasqal::ens2001
