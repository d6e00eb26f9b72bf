#include "ens2001/codegen/translator.h"

#include "ens2001/codegen/aggregates.h"
#include "ens2001/codegen/checks.h"
#include "ens2001/codegen/comparison.h"

namespace pasqal::ens2001 {
namespace {

using ir::Operand;
using optimiser::Step;

class Translator {
 public:
  Translator(const optimiser::Body& body, Convention& convention, Code& code)
      : body_(body),
        convention_(convention),
        code_(code),
        addressing_(convention.homes(), code),
        aggregates_(body, convention, code),
        checks_(body, convention.homes(), code) {}

  void run() {
    code_.label_count = body_.label_count;
    code_.instructions.reserve(3 * body_.steps.size());
    convention_.enter();
    for (index_ = 0; index_ < body_.steps.size(); ++index_) {
      code_.span = body_.steps[index_].span;
      convention_.begin_step(index_);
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
      case AddChecked:
        return checks_.arithmetic(Opcode::Add, step.first, step.second, step.result);
      case SubtractChecked:
        return checks_.arithmetic(Opcode::Sub, step.first, step.second, step.result);
      case Negate:
        return checks_.arithmetic(Opcode::Sub, Operand::constant(0), step.first, step.result);
      case Multiply:
        return checks_.arithmetic(Opcode::Mul, step.first, step.second, step.result);
      case Divide:
        return checks_.arithmetic(Opcode::Div, step.first, step.second, step.result);
      case Remainder:
        return checks_.arithmetic(Opcode::Mod, step.first, step.second, step.result);
      case And:
      case Or:
        addressing_.emit_binary(step.opcode == And ? Opcode::And : Opcode::Or, step.first,
                                step.second);
        return addressing_.store(kAccumulator, step.result);
      case Not:
      case LessOrEqual:
      case GreaterOrEqual:
      case Less:
      case Greater:
      case Equal:
      case NotEqual:
        return truth_value(compare(step), step.result);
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
      case ElementAddress:
        checks_.find_element(step);
        return addressing_.store(kAccumulator, step.result);
      case LoadElement:
        checks_.find_element(step);
        return addressing_.store(Place::at(Register::A), step.result);
      case CopyArray:
        return aggregates_.copy_array(index_);
      case Argument:
        return arguments_.push_back({step.first, step.passes_address, step.addend});
      case Call:
        return call(step);
      case Return:
        return leave(step);
      case WriteInteger:
        return code_.emit(Opcode::WrInt, addressing_.value(step.first));
      case WriteCharacter:
        return code_.emit(Opcode::WrChar, addressing_.value(step.first));
      case CheckCharacter:
        return checks_.check_character(step.first);
      case ReadInteger:
      case ReadCharacter:
        code_.call(step.opcode == ReadInteger ? Routine::ReadInteger : Routine::ReadCharacter);
        return addressing_.store(kAccumulator, step.result);
      case WriteString:
        return write_string(step.first.value);
      case WriteNewline:
        return code_.emit(Opcode::WrChar, Place::number('\n'));
      case Clear:
        return aggregates_.clear(index_);
      case SetRange:
        return aggregates_.assign_range(index_);
      case SetUnion:
        return aggregates_.assign_union(index_);
      case SetContains:
        return membership(step);
      default:
        throw std::logic_error("no ENS2001 code for " + std::string(info(step.opcode).mnemonic));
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
  void truth_value(const Test& test, const Operand& result) {
    const Place answer = addressing_.is_direct(result) ? addressing_.value(result) : kAccumulator;
    const Place done = code_.new_label();
    code_.move(Place::number(1), answer);
    emit_jump_if(test, done, code_);
    code_.move(Place::number(0), answer);
    code_.bind(done);
    addressing_.store(answer, result);
  }

  // An answer that would stay in A only for the next branch is taken from the flags.
  void membership(const Step& step) {
    const Test test = aggregates_.test_membership(index_);
    const Step& next = body_.steps[index_ + 1];
    const std::optional<bool> jumps_if = optimiser::jumps_on_truth(next, step.result);
    if (!jumps_if || addressing_.registers_of(step.result) != bit(Register::A)) {
      truth_value(test, step.result);
      return;
    }
    code_.emit(*jumps_if ? test.holds : test.fails, Place::local(next.result.value));
    ++index_;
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

  const optimiser::Body& body_;
  Convention& convention_;
  Code& code_;
  Addressing addressing_;
  Aggregates aggregates_;
  Checks checks_;
  std::size_t index_ = 0;
  std::vector<Source> arguments_;  // Of the call to come.
};

}  // namespace

void translate(const optimiser::Body& body, Convention& convention, Code& code) {
  Translator(body, convention, code).run();
}

}  // namespace pasqal::ens2001
