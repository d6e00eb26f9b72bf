// What the machine's inner loop calls out for: whole arrays and sets, dynamic values, input,
// faults.

#include <algorithm>
#include <cstring>
#include <utility>

#include "base/integers.h"
#include "base/program_input.h"
#include "base/run_messages.h"
#include "interpreter/faults.h"
#include "interpreter/machine.h"
#include "interpreter/sets.h"

namespace pasqal::interpreter {

using ir::Opcode;

const Instruction* Machine::execute_whole(const Instruction& instruction) {
  const ir::Quad& quad = *instruction.quad;
  const auto bounds = [&](ir::Operand set) {
    return procedure_of(instruction).variables[set.value].set.value();
  };
  // A damaged address may lie too near the end of memory for a value of this size.
  const std::size_t highest = std::max(
      {address(instruction.first), address(instruction.second), address(instruction.result)});
  memory_.resize(std::max<std::size_t>(memory_.size(), highest + instruction.bound));
  Word& first = at(instruction.first);
  Word& second = at(instruction.second);
  Word& result = at(instruction.result);
  if (quad.opcode == Opcode::Clear) {
    std::fill_n(&result, instruction.bound, 0);
  } else if (quad.opcode == Opcode::CopyArray || quad.opcode == Opcode::ArgumentArray) {
    std::memmove(&result, &first, instruction.bound * sizeof(Word));
  } else if (quad.opcode == Opcode::SetUnion) {
    assign_union(&result, bounds(quad.result), &first, &second);
  } else if (quad.opcode == Opcode::SetContains) {
    result = set_contains(&second, bounds(quad.second), first) ? 1 : 0;
  } else if (!assign_range(&result, bounds(quad.result), first, second)) {
    return fail(messages::kSetRange);
  }
  return &instruction + 1;
}

const Instruction* Machine::execute_dynamic(const Instruction& instruction) {
  const Routine& routine = image_.routines[instruction.routine];
  const auto in_use = std::span(memory_).first(frames_[routine.level] + routine.words());
  std::optional<Diagnostic> fault = dynamic_->apply(
      {*routine.scope->procedure, *instruction.quad, at(instruction.first), at(instruction.second),
       at(instruction.result), in_use.last(routine.argument_words), in_use});
  if (!fault) {
    return &instruction + 1;
  }
  fault_ = std::move(fault);
  return nullptr;
}

const Instruction* Machine::execute_input(const Instruction& instruction) {
  const Input input =
      instruction.opcode == Opcode::ReadCharacter
          ? read_character(context_)
          : read_integer(context_, integer_range(procedure_of(instruction).integer_bits));
  fault_ = input.fault;
  at(instruction.result) = input.value;
  return fault_ ? nullptr : &instruction + 1;
}

const Instruction* Machine::fail(const DiagnosticKind& kind) {
  fault_ = Diagnostic{&kind};
  return nullptr;
}

const Instruction* Machine::fail(const DiagnosticKind& kind, const Instruction& instruction) {
  fault_ = describe_fault(kind, procedure_of(instruction), *instruction.quad,
                          {at(instruction.first), at(instruction.second)});
  return nullptr;
}

const ir::Procedure& Machine::procedure_of(const Instruction& instruction) const {
  return *image_.routines[instruction.routine].scope->procedure;
}

}  // namespace pasqal::interpreter
