#include "pcode/pmachine/runner.h"

#include <fmt/core.h>

#include <algorithm>
#include <ostream>
#include <ranges>
#include <string>

#include "base/run_messages.h"
#include "pcode/pmachine/messages.h"

namespace pasqal::pmachine {
namespace {

// Between two slices Ctrl-C is noticed.
constexpr std::uint64_t kStepsInSlice = std::uint64_t{1} << 18;
constexpr std::size_t kStackValuesShown = 8;

std::string stack_text(std::span<const Machine::Cell> stack) {
  std::string text = stack.size() > kStackValuesShown ? "..." : "";
  for (const Machine::Cell value : stack.last(std::min(stack.size(), kStackValuesShown))) {
    text += (text.empty() ? "" : " ") + std::to_string(value);
  }
  return "[" + text + "]";
}

std::string change_text(const Machine& machine, Opcode opcode) {
  if (machine.fault()) {
    return "";
  }
  if (opcode == Opcode::Store || opcode == Opcode::StoreInverse || opcode == Opcode::Read) {
    return fmt::format("  M[{}]={}", machine.last_stored(), machine.at(machine.last_stored()));
  }
  if (opcode == Opcode::Call || opcode == Opcode::Return) {
    return fmt::format("  BP={}", machine.base());
  }
  return "";
}

void trace_one_step(Machine& machine, std::span<const Instruction> code, std::ostream& trace) {
  const std::uint64_t before = machine.steps();
  machine.advance(1);
  if (machine.steps() > before) {
    const Instruction& instruction = code[machine.current()];
    trace << fmt::format("{:5}  {:<16}{}{}\n", machine.current(), instruction_text(instruction, ""),
                         stack_text(machine.stack()), change_text(machine, instruction.opcode));
  }
}

std::optional<Diagnostic> run_to_end(Machine& machine, std::span<const Instruction> code,
                                     const RunContext& context) {
  const std::uint64_t limit = context.max_steps.value_or(UINT64_MAX);
  while (!machine.ended()) {
    if (machine.steps() == limit) {
      return Diagnostic{&messages::kStepLimit, {}, {std::to_string(limit)}};
    }
    // Nobody reads any more, as after `| head`.
    if (!context.output || (context.interrupted != nullptr && context.interrupted->load())) {
      return Diagnostic{&messages::kInterrupted};
    }
    if (context.trace != nullptr) {
      trace_one_step(machine, code, *context.trace);
    } else {
      machine.advance(std::min(kStepsInSlice, limit - machine.steps()));
    }
    context.output.flush();
  }
  return machine.fault();
}

}  // namespace

RunResult run_code(std::span<const Instruction> code, const RunContext& context,
                   const Locator& locate, const Rewording& reword) {
  Machine machine(code, context);
  RunResult result{.fault = run_to_end(machine, code, context), .words = code.size()};
  result.steps = machine.steps();
  if (!result.fault || code.empty()) {
    return result;
  }
  if (reword) {
    result.fault = reword(machine, *result.fault);
  }
  result.fault->span = locate(machine.current());
  for (const std::int32_t call : std::views::reverse(machine.calls())) {
    result.fault->related.push_back({locate(call), kCalledFrom});
  }
  return result;
}

}  // namespace pasqal::pmachine
