// The processor's inner loop. What happens seldom is in processor_support.cpp.
#include "ens2001/machine/processor.h"

namespace pasqal::ens2001 {

inline Word Processor::set_flags(Outcome outcome) {
  cells_[kSr] = (cells_[kSr] & kHaltFlag) | outcome.flags;
  return outcome.value;
}

[[gnu::always_inline]] inline bool Processor::write(Cell cell, Word value, Word pc, Word& next) {
  if (watched_[cell]) [[unlikely]] {
    if (cell == kSp) {
      return write_stack_pointer(value, pc);
    }
    if (cell == kPc) {
      next = value;
    } else {
      store(static_cast<Word>(cell), value);
    }
  }
  cells_[cell] = value;
  return true;
}

// The flags change first, which moves an operand such as `[.SR]`.
[[gnu::always_inline]] inline bool Processor::update(Place place, Outcome outcome, Word pc,
                                                     Word& next) {
  set_flags(outcome);
  return write(cell_of(place), outcome.value, pc, next);
}

[[gnu::always_inline]] inline bool Processor::push(Word value) {
  const Word top = cells_[kSp];
  if (guard_.forbids(top)) [[unlikely]] {
    return stop(StopReason::StackOverflow);
  }
  if (watched_[top]) [[unlikely]] {
    store(top, value);
  }
  cells_[top] = value;
  cells_[kSp] = top - 1;
  return true;
}

// Also those that the program left without a RET.
inline void Processor::close_calls(Word slot) {
  while (call_count_ > 0 && calls_[call_count_ - 1].slot <= slot) {
    --call_count_;
  }
}

[[gnu::always_inline]] inline bool Processor::execute(const Decoded& instruction, Word pc,
                                                      Word& next) {
  const Cell first = cell_of(instruction.first);
  const Word left = cells_[first];
  const auto right = [&] { return read(instruction.second); };
  switch (instruction.opcode) {
    case Opcode::Nop:
      return true;
    case Opcode::Halt:
      cells_[kSr] |= kHaltFlag;
      return stop(StopReason::Halted);
    case Opcode::Move:
      return write(cell_of(instruction.second), left, pc, next);
    case Opcode::Push:
      return push(left);
    case Opcode::Pop: {
      const Word value = cells_[++cells_[kSp]];
      return write(cell_of(instruction.first), value, pc, next);
    }
    case Opcode::Add:
      cells_[kA] = set_flags(add(left, right()));
      return true;
    case Opcode::Sub:
      cells_[kA] = set_flags(subtract(left, right()));
      return true;
    case Opcode::Mul:
      if (hits_product_defect(left, right())) {
        return stop(StopReason::ProductDefect);
      }
      cells_[kA] = set_flags(multiply(left, right()));
      return true;
    case Opcode::Div:
    case Opcode::Mod:
      if (right() == 0) {
        return stop(StopReason::DivisionByZero);
      }
      cells_[kA] = set_flags(instruction.opcode == Opcode::Div ? divide(left, right())
                                                               : remainder_of(left, right()));
      return true;
    case Opcode::Inc:
      return update(instruction.first, add(left, 1), pc, next);
    case Opcode::Dec:
      return update(instruction.first, subtract(left, 1), pc, next);
    case Opcode::Neg:
      return update(instruction.first, subtract(0, left), pc, next);
    case Opcode::Cmp:
      set_flags(subtract(left, right()));
      return true;
    case Opcode::And:
      cells_[kA] = left & right();
      return true;
    case Opcode::Or:
      cells_[kA] = left | right();
      return true;
    case Opcode::Xor:
      cells_[kA] = left ^ right();
      return true;
    case Opcode::Not:
      return write(first, static_cast<Word>(~left), pc, next);
    case Opcode::Br:
      if ((cells_[kSr] & instruction.condition_flag) == instruction.condition_value) {
        next = target_of(instruction.first);
      }
      return true;
    case Opcode::Call: {
      const Word target = target_of(instruction.first);
      close_calls(cells_[kSp]);
      const Call call{pc, cells_[kSp]};
      if (!push(next)) {
        return false;
      }
      calls_[call_count_++] = call;
      next = target;
      return true;
    }
    case Opcode::Ret:
      next = cells_[++cells_[kSp]];
      close_calls(cells_[kSp]);
      return true;
    case Opcode::InChar:
    case Opcode::InInt: {
      const Word value = instruction.opcode == Opcode::InInt ? console_.read_integer(pc)
                                                             : console_.read_character(pc);
      return write(first, value, pc, next) && poll_console();
    }
    default:
      return transfer(instruction, pc) && poll_console();
  }
}

std::optional<StopReason> Processor::run(std::uint64_t count) {
  Word pc = pc_;
  std::uint64_t left = count;
  for (; left > 0; --left) {
    const Decoded& instruction = decoded_[pc];
    if (instruction.next == 0 && !prepare(pc)) [[unlikely]] {
      break;
    }
    Word next = instruction.next;
    cells_[kPc] = next;
    if (!execute(instruction, pc, next)) [[unlikely]] {
      --left;
      break;
    }
    pc = next;
  }
  pc_ = pc;
  steps_ += count - left;
  return stop_;
}

}  // namespace pasqal::ens2001
