#include "interpreter/machine.h"

#include <algorithm>
#include <climits>
#include <ostream>

#include "base/integers.h"
#include "base/run_messages.h"
#include "interpreter/faults.h"

namespace pasqal::interpreter {
namespace {

using ir::Opcode;

// Runaway recursion ends after at most 16 MiB of return addresses.
constexpr std::size_t kMaxCalls = std::size_t{1} << 20;

Word wrap(Word value) {
  return static_cast<std::int16_t>(value);
}

Word truth(bool holds) {
  return holds ? 1 : 0;
}

}  // namespace

Machine::Machine(const Image& image, const RunContext& context, DynamicValues* dynamic)
    : image_(image),
      context_(context),
      dynamic_(dynamic),
      memory_(image.memory),
      next_(&image.code[image.routines.back().entry]) {
  const Routine& main = image.routines.back();
  if (main.words() > kMaxWords) {
    fault_ = out_of_memory(*main.scope->procedure);
    ended_ = true;
    return;
  }
  memory_.resize(main.words());
  frames_.resize(std::ranges::max(image.routines, {}, &Routine::level).level + 1);
}

std::uint64_t Machine::advance(std::uint64_t steps) {
  const Instruction* instruction = next_;
  std::uint64_t taken = 0;
  while (taken < steps) {
    ++taken;
    const Instruction* following = execute(*instruction);
    if (following == nullptr) [[unlikely]] {
      ended_ = true;
      break;
    }
    instruction = following;
  }
  next_ = instruction;
  return taken;
}

// One switch over all opcodes, since a second one would be a second jump in each step.
// NOLINTNEXTLINE(readability-function-size)
[[gnu::always_inline]] inline const Instruction* Machine::execute(const Instruction& instruction) {
  const Place& first = instruction.first;
  const Place& second = instruction.second;
  const Place& result = instruction.result;
  switch (instruction.opcode) {
    case Opcode::Copy:
    case Opcode::Argument:
      at(result) = at(first);
      break;
    case Opcode::Add:
      at(result) = wrap(at(first) + at(second));
      break;
    case Opcode::Subtract:
      at(result) = wrap(at(first) - at(second));
      break;
    case Opcode::AddChecked:
      return give_checked(at(first) + at(second), instruction);
    case Opcode::SubtractChecked:
      return give_checked(at(first) - at(second), instruction);
    case Opcode::Negate:
      return give_checked(-at(first), instruction);
    case Opcode::Multiply:
      return give_checked(at(first) * at(second), instruction);
    case Opcode::Divide:
    case Opcode::Remainder:
    case Opcode::FloorDivide:
    case Opcode::FloorRemainder:
      return divide(instruction);
    case Opcode::Not:
      at(result) = truth(at(first) == 0);
      break;
    case Opcode::And:
      at(result) = at(first) & at(second);
      break;
    case Opcode::Or:
      at(result) = at(first) | at(second);
      break;
    case Opcode::LessOrEqual:
      at(result) = truth(at(first) <= at(second));
      break;
    case Opcode::GreaterOrEqual:
      at(result) = truth(at(first) >= at(second));
      break;
    case Opcode::Less:
      at(result) = truth(at(first) < at(second));
      break;
    case Opcode::Greater:
      at(result) = truth(at(first) > at(second));
      break;
    case Opcode::Equal:
      at(result) = truth(at(first) == at(second));
      break;
    case Opcode::NotEqual:
      at(result) = truth(at(first) != at(second));
      break;
    case Opcode::Label:
      break;
    case Opcode::Jump:
      return jump_if(true, instruction);
    case Opcode::JumpIfTrue:
      return jump_if(at(first) != 0, instruction);
    case Opcode::JumpIfFalse:
      return jump_if(at(first) == 0, instruction);
    case Opcode::JumpIfLess:
      return jump_if(at(first) < at(second), instruction);
    case Opcode::JumpIfLessOrEqual:
      return jump_if(at(first) <= at(second), instruction);
    case Opcode::JumpIfGreater:
      return jump_if(at(first) > at(second), instruction);
    case Opcode::JumpIfGreaterOrEqual:
      return jump_if(at(first) >= at(second), instruction);
    case Opcode::JumpIfEqual:
      return jump_if(at(first) == at(second), instruction);
    case Opcode::JumpIfNotEqual:
      return jump_if(at(first) != at(second), instruction);
    case Opcode::AddressOf:
      at(result) = static_cast<Word>(address(first));
      break;
    case Opcode::Load:
      at(result) = pointee(at(first));
      break;
    case Opcode::ElementAddress:
    case Opcode::LoadElement:
    case Opcode::StoreElement:
      return execute_element(instruction);
    case Opcode::CheckSet:
      return check(at(first) != kUnset, messages::kUnsetVariable, instruction);
    case Opcode::CheckCharacter:
      return check(at(first) >= 0 && at(first) <= UCHAR_MAX, messages::kCharacterRange,
                   instruction);
    case Opcode::Abort:
      return fail(messages::kNoTrueGuard);
    case Opcode::CopyOut:
      pointee(at(second)) = at(first);
      return check(at(first) != kUnset, messages::kUnsetResult, instruction);
    case Opcode::Store:
      pointee(at(second)) = at(first);
      break;
    case Opcode::Call:
      return call(instruction);
    case Opcode::Return:
      return leave(instruction);
    case Opcode::WriteInteger:
      context_.output << at(first);
      break;
    case Opcode::WriteString:
      context_.output << procedure_of(instruction).strings[first.offset];
      break;
    case Opcode::WriteNewline:
      context_.output << '\n';
      break;
    case Opcode::WriteCharacter:
      context_.output.put(static_cast<char>(at(first)));
      break;
    case Opcode::ReadInteger:
    case Opcode::ReadCharacter:
      return execute_input(instruction);
    case Opcode::Unset:
      std::fill_n(&at(result), instruction.bound, kUnset);
      break;
    case Opcode::CopyArray:
    case Opcode::ArgumentArray:
    case Opcode::Clear:
    case Opcode::SetRange:
    case Opcode::SetUnion:
    case Opcode::SetContains:
      return execute_whole(instruction);
#define PASQAL_OPCODE(name, mnemonic, first, second, result) case Opcode::name:
#include "ir/dynamic_opcodes.def"
#undef PASQAL_OPCODE
      return execute_dynamic(instruction);
  }
  return &instruction + 1;
}

inline const Instruction* Machine::execute_element(const Instruction& instruction) {
  const Word index = at(instruction.second);
  if (index < 0 || index >= instruction.bound) {
    return fail(messages::kIndexRange, instruction);
  }
  const bool stores = instruction.opcode == Opcode::StoreElement;
  const Word cell =
      static_cast<Word>(address(stores ? instruction.result : instruction.first)) + index;
  if (stores) {
    pointee(cell) = at(instruction.first);
  } else if (instruction.opcode == Opcode::ElementAddress) {
    at(instruction.result) = cell;
  } else if (pointee(cell) == kUnset) {
    return fail(messages::kUnsetVariable, instruction);
  } else {
    at(instruction.result) = pointee(cell);
  }
  return &instruction + 1;
}

inline const Instruction* Machine::give_checked(Word value, const Instruction& instruction) {
  if (value > instruction.bound || value < -instruction.bound - 1) {
    return fail(messages::kOverflow, instruction);
  }
  at(instruction.result) = value;
  return &instruction + 1;
}

inline const Instruction* Machine::check(bool holds, const DiagnosticKind& kind,
                                         const Instruction& instruction) {
  return holds ? &instruction + 1 : fail(kind, instruction);
}

inline const Instruction* Machine::divide(const Instruction& instruction) {
  const Word dividend = at(instruction.first);
  const Word divisor = at(instruction.second);
  if (divisor == 0) {
    return fail(messages::kDivisionByZero);
  }
  const Opcode opcode = instruction.opcode;
  const bool floors = opcode == Opcode::FloorDivide || opcode == Opcode::FloorRemainder;
  const Word quotient = floors ? floor_quotient(dividend, divisor) : dividend / divisor;
  const bool wants_quotient = opcode == Opcode::Divide || opcode == Opcode::FloorDivide;
  return give_checked(wants_quotient ? quotient : dividend - (quotient * divisor), instruction);
}

const Instruction* Machine::jump_if(bool condition, const Instruction& instruction) const {
  return condition ? &image_.code[instruction.result.offset] : &instruction + 1;
}

const Instruction* Machine::call(const Instruction& instruction) {
  const Routine& caller = image_.routines[instruction.routine];
  const Routine& callee = image_.routines[instruction.first.offset];
  const std::size_t frame = frames_[caller.level] + caller.frame_words;
  const std::size_t needed = frame + callee.words();
  if (needed > kMaxWords || activations_.size() == kMaxCalls) {
    return fail(messages::kStackOverflow);
  }
  if (needed > memory_.size()) {
    memory_.resize(std::min<std::size_t>(2 * needed, kMaxWords));
  }
  activations_.push_back({&instruction, frames_[callee.level]});
  frames_[callee.level] = frame;
  return &image_.code[callee.entry];
}

const Instruction* Machine::leave(const Instruction& instruction) {
  if (activations_.empty()) {
    return nullptr;
  }
  const Word value = at(instruction.first);
  const Activation finished = activations_.back();
  activations_.pop_back();
  frames_[image_.routines[instruction.routine].level] = finished.hidden_frame;
  at(finished.call->result) = value;
  return finished.call + 1;
}

}  // namespace pasqal::interpreter
