#include "interpreter/machine.h"

#include <algorithm>
#include <ostream>

#include "base/run_messages.h"
#include "interpreter/sets.h"

namespace pasqal::interpreter {
namespace {

using ir::Opcode;

// Runaway recursion ends after at most 64 MiB of frames and 16 MiB of return addresses.
constexpr std::size_t kMaxWords = std::size_t{1} << 24;
constexpr std::size_t kMaxCalls = std::size_t{1} << 20;

Word wrap(Word value) {
  return static_cast<std::int16_t>(value);
}

}  // namespace

Machine::Machine(const Image& image, const RunContext& context)
    : image_(image),
      context_(context),
      memory_(image.memory),
      next_(&image.code[image.routines.back().entry]) {
  memory_.resize(memory_.size() + image.routines.back().argument_words);
  frames_.resize(std::ranges::max(image.routines, {}, &Routine::level).level + 1);
}

std::uint64_t Machine::advance(std::uint64_t steps) {
  const Instruction* instruction = next_;
  std::uint64_t taken = 0;
  while (taken < steps) {
    ++taken;
    const Instruction* following = execute(*instruction);
    if (following == nullptr) {
      ended_ = true;
      break;
    }
    instruction = following;
  }
  next_ = instruction;
  return taken;
}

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
    case Opcode::Less:
      at(result) = at(first) < at(second) ? 1 : 0;
      break;
    case Opcode::Greater:
      at(result) = at(first) > at(second) ? 1 : 0;
      break;
    case Opcode::Equal:
      at(result) = at(first) == at(second) ? 1 : 0;
      break;
    case Opcode::NotEqual:
      at(result) = at(first) != at(second) ? 1 : 0;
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
    case Opcode::Clear:
    case Opcode::SetRange:
    case Opcode::SetUnion:
    case Opcode::SetContains:
      return execute_whole(instruction);
  }
  return &instruction + 1;
}

const Instruction* Machine::execute_whole(const Instruction& instruction) {
  const ir::Quad& quad = *instruction.quad;
  const ir::Operand whole = quad.opcode == Opcode::SetContains ? quad.second : quad.result;
  const ir::Variable& variable = procedure_of(instruction).variables[whole.value];
  // A damaged address may lie too near the end of memory for a value of this size.
  const std::size_t highest = std::max(
      {address(instruction.first), address(instruction.second), address(instruction.result)});
  memory_.resize(std::max(memory_.size(), highest + variable.words()));
  Word& first = at(instruction.first);
  Word& second = at(instruction.second);
  Word& result = at(instruction.result);
  if (quad.opcode == Opcode::Clear) {
    std::fill_n(&result, variable.words(), 0);
  } else if (quad.opcode == Opcode::SetUnion) {
    assign_union(&result, *variable.set, &first, &second);
  } else if (quad.opcode == Opcode::SetContains) {
    result = set_contains(&second, *variable.set, first) ? 1 : 0;
  } else if (!assign_range(&result, *variable.set, first, second)) {
    return fail(messages::kSetRange);
  }
  return &instruction + 1;
}

const Instruction* Machine::jump_if(bool condition, const Instruction& instruction) const {
  return condition ? &image_.code[instruction.result.offset] : &instruction + 1;
}

const Instruction* Machine::call(const Instruction& instruction) {
  const Routine& caller = image_.routines[instruction.routine];
  const Routine& callee = image_.routines[instruction.first.offset];
  const std::size_t frame = frames_[caller.level] + caller.frame_words;
  const std::size_t needed = frame + callee.frame_words + callee.argument_words;
  if (needed > kMaxWords || activations_.size() == kMaxCalls) {
    return fail(messages::kStackOverflow);
  }
  if (needed > memory_.size()) {
    memory_.resize(std::min(2 * needed, kMaxWords));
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

const Instruction* Machine::fail(const DiagnosticKind& kind) {
  fault_ = &kind;
  return nullptr;
}

const ir::Procedure& Machine::procedure_of(const Instruction& instruction) const {
  return *image_.routines[instruction.routine].scope->procedure;
}

}  // namespace pasqal::interpreter
