#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "ens2001/machine/arithmetic.h"
#include "ens2001/machine/console.h"
#include "ens2001/machine/decoder.h"
#include "ens2001/machine/simulator.h"
#include "ens2001/machine/stack_guard.h"

namespace pasqal::ens2001 {

// Memory and registers share one array of cells, so every addressing mode is the same sum.
// An instruction is decoded when it first runs, and again after a write to any of its words.
// It is over a megabyte: keep it off the stack.
class Processor {
 public:
  struct Write {
    Word address;
    Word value;
  };

  Processor(const Image& image, Console& console);

  // Runs at most `count` instructions. After a stop, `pc` is the instruction that caused it.
  std::optional<StopReason> run(std::uint64_t count);

  Word pc() const { return pc_; }
  std::uint64_t steps() const { return steps_; }
  std::span<const Word> memory() const { return std::span(cells_).first(kMemoryWords); }
  std::array<Word, kRegisterCount> registers() const;
  std::vector<Word> open_calls() const;

  // From now on, every write to memory is appended to `log`.
  void log_writes(std::vector<Write>& log);

 private:
  using Cell = std::uint32_t;

  static constexpr Cell kFirstRegister = kMemoryWords;
  static constexpr Cell kA = kFirstRegister + static_cast<Cell>(Register::A);
  static constexpr Cell kSr = kFirstRegister + static_cast<Cell>(Register::SR);
  static constexpr Cell kSp = kFirstRegister + static_cast<Cell>(Register::SP);
  static constexpr Cell kPc = kFirstRegister + static_cast<Cell>(Register::PC);
  // A register past the real ones, always 0: the base of operands that have none.
  static constexpr std::uint8_t kNoBase = kRegisterCount;
  static constexpr Cell kCells = kFirstRegister + kNoBase + 1;

  // Stands for the cell at `base + offset`, among the registers or in memory.
  struct Place {
    Word offset;
    std::uint8_t base;
    bool is_register;
  };

  // What a write to SP means.
  enum class StackMove : std::uint8_t {
    Relocation,    // From a constant or a variable.
    FromRegister,  // From IX, IY, or an A of unknown origin.
    FromFrame,     // IX or IY plus an offset.
    Subtraction,   // SP minus an amount.
    Addition,      // SP plus an amount, perhaps negative.
  };

  struct Decoded {
    Place first;
    Place second;
    Word next;  // 0 until it is decoded: no instruction that runs ends at the last word.
    Opcode opcode;
    StackMove stack_move;
    Word condition_flag;   // A jump is taken if this bit of SR
    Word condition_value;  // has this value.
  };

  struct Call {
    Word pc;
    Word slot;  // Where its return address is.
  };

  Cell cell_of(Place place) const {
    const auto index = static_cast<Word>(cells_[kFirstRegister + place.base] + place.offset);
    return index + (place.is_register ? kFirstRegister : 0);
  }
  Word read(Place place) const { return cells_[cell_of(place)]; }
  Word target_of(Place place) const { return place.base == kNoBase ? place.offset : read(place); }

  // These return false after setting `stop_`. `next` is the address to go on from.
  bool execute(const Decoded& instruction, Word pc, Word& next);
  bool write(Cell cell, Word value, Word pc, Word& next);
  bool update(Place place, Outcome outcome, Word pc, Word& next);
  bool push(Word value);
  bool write_stack_pointer(Word value, Word pc);
  bool transfer(const Decoded& instruction, Word pc);
  bool prepare(Word pc);
  bool poll_console();
  bool stop(StopReason reason);

  Word set_flags(Outcome outcome);
  void store(Word address, Word value);

  void close_calls(Word slot);
  StackMove stack_move_of(const Instruction& instruction, Word pc) const;
  static Place place_of(Instruction::Field field, Word word, Word next);

  std::array<Word, kCells> cells_{};
  std::array<bool, kCells> watched_{};  // A write here does more than store a value.
  std::array<Decoded, kMemoryWords> decoded_{};
  // Slots fall from each call to the next, so there are never more calls than words.
  std::array<Call, kMemoryWords> calls_{};
  std::uint32_t call_count_ = 0;
  StackGuard guard_;
  Console& console_;
  std::vector<Write>* write_log_ = nullptr;
  Word pc_ = 0;
  std::uint64_t steps_ = 0;
  std::optional<StopReason> stop_;
};

}  // namespace pasqal::ens2001
