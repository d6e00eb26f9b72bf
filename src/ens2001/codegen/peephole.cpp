#include "ens2001/codegen/peephole.h"

#include <cstdlib>
#include <optional>

#include "ens2001/codegen/redundancy.h"

namespace pasqal::ens2001 {
namespace {

// How far a rule looks for its other half.
constexpr std::size_t kWindow = 16;
// Two INCs take as many steps as ADD and MOVE, and fewer words.
constexpr std::int32_t kMostIncrements = 2;

bool moves_stack(const Instruction& instruction) {
  return instruction.opcode == Opcode::Push || instruction.opcode == Opcode::Pop ||
         (instruction.mentioned() & bit(Register::SP)) != 0;
}

bool touches(const Instruction& instruction, Register reg) {
  return ((instruction.mentioned() | instruction.written()) & bit(reg)) != 0;
}

// Each rule sees the next instruction and what has been kept so far, and says whether it took it.
class Peephole {
 public:
  explicit Peephole(const std::vector<Instruction>& input) : input_(input) {}

  std::vector<Instruction> run() {
    kept_.reserve(input_.size());
    for (; index_ < input_.size(); ++index_) {
      const Instruction& next = input_[index_];
      if (!save_directly(next) && !count_in_place(next) && !read_directly(next)) {
        kept_.push_back(next);
      }
    }
    return std::move(kept_);
  }

 private:
  // The last kept instruction of this straight run for which `stops` holds.
  template <typename Predicate>
  Instruction* look_back(const Predicate& stops) {
    for (std::size_t back = 1; back <= std::min(kWindow, kept_.size()); ++back) {
      Instruction& instruction = kept_[kept_.size() - back];
      if (instruction.ends_run()) {
        break;
      }
      if (stops(instruction)) {
        return &instruction;
      }
    }
    return nullptr;
  }

  void drop(const Instruction* instruction) {
    kept_.erase(kept_.begin() + (instruction - kept_.data()));
  }

  bool accumulator_is_needed_later() const {
    for (std::size_t later = index_ + 1; later < input_.size(); ++later) {
      const Instruction& instruction = input_[later];
      if (instruction.ends_run()) {
        break;
      }
      if (touches(instruction, Register::A)) {
        const bool overwrites = instruction.opcode == Opcode::Move &&
                                instruction.second == kAccumulator &&
                                (instruction.first.registers() & bit(Register::A)) == 0;
        return !overwrites && (instruction.mentioned() & bit(Register::A)) != 0;
      }
    }
    return false;
  }

  // POP R ... PUSH R becomes nothing, and MOVE x,R ... PUSH R becomes PUSH x.
  bool save_directly(const Instruction& push) {
    if (!push.is_last_use) {
      return false;
    }
    Instruction* source = look_back([&](const Instruction& instruction) {
      return moves_stack(instruction) || touches(instruction, push.first.reg);
    });
    if (source != nullptr && source->opcode == Opcode::Pop && source->first == push.first) {
      drop(source);
      return true;
    }
    if (source != nullptr && source->opcode == Opcode::Move && source->second == push.first) {
      *source = {Opcode::Push, source->first, {}, source->span};
      return true;
    }
    return false;
  }

  // ADD x,#1 ... MOVE .A,x becomes INC x.
  bool count_in_place(const Instruction& move) {
    if (move.opcode != Opcode::Move || move.first != kAccumulator) {
      return false;
    }
    const Place& counter = move.second;
    const Instruction* sum = look_back([&](const Instruction& instruction) {
      return !counter.is_register() || touches(instruction, Register::A) ||
             (instruction.written() & counter.registers()) != 0;
    });
    const bool adds_constant =
        sum != nullptr && (sum->opcode == Opcode::Add || sum->opcode == Opcode::Sub) &&
        sum->first == counter && sum->second == Place::number(sum->second.value);
    if (!adds_constant || std::abs(sum->second.value) > kMostIncrements ||
        (counter.registers() & (bit(Register::A) | bit(Register::SP))) != 0 ||
        accumulator_is_needed_later()) {
      return false;
    }
    const bool rises = (sum->opcode == Opcode::Add) == (sum->second.value > 0);
    const auto times = static_cast<std::size_t>(std::abs(sum->second.value));
    drop(sum);
    kept_.insert(kept_.end(), times, {rises ? Opcode::Inc : Opcode::Dec, counter, {}, move.span});
    return true;
  }

  // MOVE x,.A then ADD .A,y becomes ADD x,y.
  bool read_directly(Instruction reader) {
    const bool only_reads = reader.opcode == Opcode::Add || reader.opcode == Opcode::Sub ||
                            reader.opcode == Opcode::Cmp || reader.opcode == Opcode::WrInt ||
                            (reader.opcode == Opcode::Move && reader.first == kAccumulator &&
                             !accumulator_is_needed_later());
    if (!only_reads || kept_.empty() || kept_.back().opcode != Opcode::Move ||
        kept_.back().second != kAccumulator) {
      return false;
    }
    const bool is_first = reader.first == kAccumulator;
    Place& loaded = is_first ? reader.first : reader.second;
    const Place& other = is_first ? reader.second : reader.first;
    if (loaded != kAccumulator || (other.registers() & bit(Register::A)) != 0) {
      return false;
    }
    loaded = kept_.back().first;
    kept_.back() = reader;
    return true;
  }

  const std::vector<Instruction>& input_;
  std::size_t index_ = 0;
  std::vector<Instruction> kept_;
};

}  // namespace

void run_peephole(Code& code) {
  code.instructions = Peephole(code.instructions).run();
  remove_redundant_instructions(code);
}

}  // namespace pasqal::ens2001
