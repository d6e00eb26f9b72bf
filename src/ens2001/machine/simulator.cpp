#include "ens2001/machine/simulator.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <memory>
#include <ostream>

#include "ens2001/machine/console.h"
#include "ens2001/machine/processor.h"

namespace pasqal::ens2001 {
namespace {

// A few milliseconds' worth: between two slices the output is sent on and Ctrl-C is noticed.
constexpr std::uint64_t kSliceSteps = std::uint64_t{1} << 20;

std::string flag_letters(Word flags) {
  std::string letters = "ZCVPSH";
  for (std::size_t bit = 0; bit < letters.size(); ++bit) {
    if (((flags >> bit) & 1) == 0) {
      letters[bit] = '-';
    }
  }
  return letters;
}

std::string register_changes(const std::array<Word, kRegisterCount>& before,
                             const std::array<Word, kRegisterCount>& after) {
  std::string text;
  for (std::size_t index = 0; index < kRegisterCount; ++index) {
    const auto reg = static_cast<Register>(index);
    const Word value = after[index];
    if (value == before[index] || reg == Register::PC) {
      continue;
    }
    if (reg == Register::SR) {
      text += fmt::format(" SR={}", flag_letters(value));
    } else {
      const bool holds_address = reg >= Register::IX;
      text += fmt::format(" {}={}", name_of(reg), holds_address ? value : as_signed(value));
    }
  }
  return text;
}

// Runs one instruction, and prints it with what it changed.
std::optional<StopReason> trace_step(Processor& processor, Console& console,
                                     std::vector<Processor::Write>& writes, std::ostream& trace) {
  const Word pc = processor.pc();
  const std::optional<Instruction> instruction = decode(processor.memory(), pc);
  const auto before = processor.registers();
  const std::uint64_t steps = processor.steps();
  writes.clear();
  const std::optional<StopReason> reason = processor.run(1);
  console.flush();
  if (processor.steps() == steps) {
    return reason;
  }
  std::string changes = register_changes(before, processor.registers());
  for (const Processor::Write write : writes) {
    changes += fmt::format(" [{}]={}", write.address, as_signed(write.value));
  }
  if (!reason && processor.pc() != pc + instruction->words) {
    changes += fmt::format(" PC={}", processor.pc());
  }
  std::string line = fmt::format("{:5}  {:<24}{}", pc, disassemble(*instruction), changes);
  line.erase(line.find_last_not_of(' ') + 1);
  trace << line + '\n';
  return reason;
}

StopReason run_to_end(Processor& processor, Console& console, const RunContext& context) {
  const std::uint64_t limit = context.max_steps.value_or(std::numeric_limits<std::uint64_t>::max());
  std::vector<Processor::Write> writes;
  if (context.trace != nullptr) {
    processor.log_writes(writes);
  }
  while (processor.steps() < limit) {
    std::optional<StopReason> reason =
        context.trace != nullptr ? trace_step(processor, console, writes, *context.trace)
                                 : processor.run(std::min(kSliceSteps, limit - processor.steps()));
    console.flush();
    if (!reason || (reason == StopReason::Halted && !context.output)) {
      reason = console.poll();
    }
    if (reason) {
      return *reason;
    }
  }
  return StopReason::StepLimit;
}

}  // namespace

Stop simulate(const Image& image, const RunContext& context, const Locator& locate) {
  Console console(context, locate);
  const auto processor = std::make_unique<Processor>(image, console);
  const StopReason reason = run_to_end(*processor, console, context);
  return {reason,
          processor->pc(),
          processor->steps(),
          processor->registers(),
          {processor->memory().begin(), processor->memory().end()},
          processor->open_calls()};
}

}  // namespace pasqal::ens2001
