#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/execution.h"
#include "interpreter/dynamic_values.h"
#include "interpreter/image.h"

namespace pasqal::interpreter {

// Executes an image, so many steps at a time. Limits, tracing and messages are its caller's job.
class Machine {
 public:
  // A call that has not returned yet.
  struct Activation {
    const Instruction* call;
    std::size_t hidden_frame;  // The frame that was newest at the callee's level.
  };

  Machine(const Image& image, const RunContext& context, DynamicValues* dynamic);

  // Gives the steps taken: fewer than `steps` only if the run has ended.
  std::uint64_t advance(std::uint64_t steps);

  bool ended() const { return ended_; }
  // It has no position yet.
  const std::optional<Diagnostic>& fault() const { return fault_; }
  // The instruction that failed, or else the next to run.
  const Instruction& current() const { return *next_; }
  const std::vector<Activation>& activations() const { return activations_; }
  Word value_at(const Place& place) const { return memory_[address(place)]; }
  std::span<const Word> globals() const { return std::span(memory_).subspan(kFirstGlobal); }

 private:
  std::size_t address(const Place& place) const {
    const std::size_t direct = frames_[place.level] + place.offset;
    if (place.indirect) [[unlikely]] {
      return checked(memory_[direct] + place.field);
    }
    return direct;
  }
  // A store through a dangling pointer can leave any number where an address should be.
  std::size_t checked(Word pointer) const {
    return static_cast<std::size_t>(pointer) < memory_.size() ? pointer : 0;
  }
  Word& pointee(Word pointer) { return memory_[checked(pointer)]; }
  Word& at(const Place& place) { return memory_[address(place)]; }

  // Each gives the next instruction, or null at the end of the run.
  const Instruction* execute(const Instruction& instruction);
  const Instruction* execute_whole(const Instruction& instruction);
  const Instruction* execute_element(const Instruction& instruction);
  [[gnu::noinline]] const Instruction* execute_dynamic(const Instruction& instruction);
  const Instruction* execute_input(const Instruction& instruction);
  const Instruction* give_checked(Word value, const Instruction& instruction);
  const Instruction* check(bool holds, const DiagnosticKind& kind, const Instruction& instruction);
  const Instruction* divide(const Instruction& instruction);
  const Instruction* jump_if(bool condition, const Instruction& instruction) const;
  const Instruction* call(const Instruction& instruction);
  const Instruction* leave(const Instruction& instruction);
  const Instruction* fail(const DiagnosticKind& kind);
  // With the names and values that the message of `kind` asks for.
  [[gnu::cold]] const Instruction* fail(const DiagnosticKind& kind, const Instruction& instruction);

  const ir::Procedure& procedure_of(const Instruction& instruction) const;

  const Image& image_;
  const RunContext& context_;
  DynamicValues* dynamic_;
  std::vector<Word> memory_;
  std::vector<std::size_t> frames_;  // The display: the newest frame of each nesting level.
  std::vector<Activation> activations_;
  const Instruction* next_;
  std::optional<Diagnostic> fault_;
  bool ended_ = false;
};

}  // namespace pasqal::interpreter
