#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/execution.h"
#include "pcode/pmachine/instruction.h"

namespace pasqal::pmachine {

class Machine {
 public:
  // Wider than a value, since a cell may hold a return address.
  using Cell = std::int32_t;

  Machine(std::span<const Instruction> code, const RunContext& context)
      : code_(code), context_(context) {}

  // Runs at most `count` instructions; fewer if the program ends or fails.
  void advance(std::uint64_t count);

  bool ended() const { return ended_; }
  // It has no position: `current` is the instruction at fault.
  const std::optional<Diagnostic>& fault() const { return fault_; }
  std::uint64_t steps() const { return steps_; }

  // The last instruction to start.
  std::int32_t current() const { return current_; }
  std::int32_t base() const { return base_; }
  std::span<const Cell> stack() const { return stack_; }
  // The `OSF` of each open call, outermost first.
  std::span<const std::int32_t> calls() const { return calls_; }
  // What the last store, `RD` included, changed.
  std::int32_t last_stored() const { return last_stored_; }
  Cell at(std::int32_t address) const { return memory_[address]; }

 private:
  void execute(const Instruction& instruction);
  void compute(Opcode opcode);
  void read(bool as_character);
  void write(bool as_character);
  void call(const Instruction& instruction);
  void return_to_caller();

  void push(Cell value);
  Cell pop();
  Cell& cell(std::int64_t address);
  void store(Cell address, Cell value);
  Cell address_in_frame(std::int32_t levels, std::int32_t offset) const;

  std::span<const Instruction> code_;
  const RunContext& context_;
  std::vector<Cell> memory_ = std::vector<Cell>(kMemoryCells);
  std::vector<Cell> stack_;
  std::vector<Cell> display_{0};
  std::vector<std::int32_t> calls_;
  std::int32_t next_ = 0;
  std::int32_t current_ = 0;
  std::int32_t base_ = 0;
  std::int32_t last_stored_ = 0;
  std::uint64_t steps_ = 0;
  bool ended_ = false;
  std::optional<Diagnostic> fault_;
};

}  // namespace pasqal::pmachine
