#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "base/execution.h"
#include "ens2001/machine/assembler.h"
#include "ens2001/machine/instruction_set.h"

namespace pasqal::ens2001 {

enum class StopReason {
  Halted,
  DivisionByZero,
  ProductDefect,   // The original's MUL fails on some large negative products.
  BadInstruction,  // An undefined opcode, mode or register.
  EndOfMemory,     // Execution reached the last word.
  StringPastEnd,   // WRSTR or INSTR passed the last word.
  StackOverflow,   // The stack ran into the program.
  OutputFailed,    // Nobody reads the output any more, or the disk is full.
  StepLimit,
  Interrupted,
};

struct Stop {
  StopReason reason = StopReason::Halted;
  Word pc = 0;  // Of the instruction that halted, failed or was about to run.
  std::uint64_t steps = 0;
  std::array<Word, kRegisterCount> registers = {};
  std::vector<Word> memory = {};
  std::vector<Word> calls = {};  // The addresses of the CALLs still open, innermost first.

  Word value_of(Register reg) const { return registers[static_cast<std::size_t>(reg)]; }
};

// Gives the place in the user's file of the instruction at an address.
using Locator = std::function<Span(Word address)>;

// Runs the image from address 0 until it stops. Warnings go to `context.warn`, placed by `locate`.
Stop simulate(const Image& image, const RunContext& context, const Locator& locate = {});

// Why a run did not end in HALT, with the open calls as its notes.
Diagnostic describe_fault(const Stop& stop, const Locator& locate);

}  // namespace pasqal::ens2001
