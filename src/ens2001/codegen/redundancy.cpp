#include "ens2001/codegen/redundancy.h"

namespace pasqal::ens2001 {
namespace {

constexpr Place kIndex = Place::in(Register::IY);
constexpr Place kZero = Place::number(0);

// Whether writing `written` can change what `place` holds.
bool may_change(const Place& written, const Place& place) {
  if (written.is_register()) {
    return (place.registers() & written.registers()) != 0;
  }
  if (place.mode == Mode::None || place.mode == Mode::Immediate || place.is_register()) {
    return false;
  }
  if (written.mode == Mode::Memory && place.mode == Mode::Memory) {
    return written.symbol == place.symbol && written.value == place.value;
  }
  return true;
}

// What the instructions since the last label have left behind. `Mode::None` stands for nothing.
class Known {
 public:
  bool makes_needless(const Instruction& instruction) const {
    if (instruction.opcode == Opcode::Cmp) {
      return instruction.second == compared_with_ &&
             (instruction.first == compared_ ||
              (compared_ == kAccumulator && instruction.first == in_a_));
    }
    return instruction.opcode == Opcode::Move &&
           ((instruction.second == kAccumulator && instruction.first == in_a_) ||
            (instruction.second == kIndex && instruction.first == in_iy_));
  }

  // A takes one word less than an address.
  void shorten(Instruction& instruction) const {
    const Form& form = form_of(instruction.opcode);
    if (in_a_.mode != Mode::Memory || form.second == Role::None) {
      return;
    }
    if (instruction.first == in_a_ && !is_wide(instruction.second.mode)) {
      instruction.first = kAccumulator;
    } else if (instruction.second == in_a_ && form.second == Role::Source &&
               !is_wide(instruction.first.mode)) {
      instruction.second = kAccumulator;
    }
  }

  void step(const Instruction& instruction) {
    if (instruction.ends_run() && !instruction.is_jump()) {
      *this = {};
      return;
    }
    const Place* destination = instruction.destination();
    if (destination != nullptr) {
      forget(*destination);
    } else if (instruction.written() != 0) {
      forget(kAccumulator);
    }
    note_flags(instruction);
    if (instruction.opcode == Opcode::Move && !may_change(instruction.second, instruction.first)) {
      note_move(instruction.first, instruction.second);
    }
  }

 private:
  void forget(const Place& written) {
    if (written == kAccumulator || may_change(written, in_a_)) {
      in_a_ = {};
    }
    if (written == kIndex || may_change(written, in_iy_)) {
      in_iy_ = {};
    }
    if (written == Place::in(Register::SR) || may_change(written, compared_) ||
        may_change(written, compared_with_)) {
      compared_ = compared_with_ = {};
    }
  }

  // A comparison with zero is only asked for Z and S, which arithmetic leaves just the same.
  void note_flags(const Instruction& instruction) {
    if (instruction.opcode < Opcode::Add || instruction.opcode > Opcode::Cmp) {
      return;
    }
    const bool compares = instruction.opcode == Opcode::Cmp;
    compared_ =
        compares || instruction.second.mode == Mode::None ? instruction.first : kAccumulator;
    compared_with_ = compares ? instruction.second : kZero;
    // PUSH and POP change SP without naming it.
    if (compared_ == kStackPointer) {
      compared_ = compared_with_ = {};
    }
  }

  void note_move(const Place& from, const Place& to) {
    if (to == kAccumulator) {
      in_a_ = from;
    } else if (to == kIndex) {
      in_iy_ = from;
    } else if (from == kAccumulator && to != kStackPointer) {
      in_a_ = to;
    }
  }

  Place in_a_;
  Place in_iy_;
  Place compared_;
  Place compared_with_;
};

}  // namespace

void remove_redundant_instructions(Code& code) {
  Known known;
  std::size_t kept = 0;
  for (Instruction& instruction : code.instructions) {
    if (!known.makes_needless(instruction)) {
      known.shorten(instruction);
      known.step(instruction);
      code.instructions[kept++] = instruction;
    }
  }
  code.instructions.resize(kept);
}

}  // namespace pasqal::ens2001
