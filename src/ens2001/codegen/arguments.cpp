#include "ens2001/codegen/arguments.h"

#include <algorithm>
#include <array>

namespace pasqal::ens2001 {
namespace {

// A register to load, and with what.
struct Transfer {
  Register to;
  Source from;
};

class Loader {
 public:
  Loader(std::span<Transfer> transfers, const Homes& homes, Code& code)
      : pending_(transfers), homes_(homes), addressing_(homes, code), code_(code) {}

  void run() {
    std::vector<Register> stacked;
    while (!pending_.empty()) {
      auto next = std::ranges::find_if(pending_, [&](const Transfer& it) { return is_safe(it); });
      if (next != pending_.end()) {
        code_.move(addressing_.fetch(next->from), Place::in(next->to));
      } else {
        // A cycle. One value waits on the stack: the one in A, which would not last, if any.
        next = std::ranges::max_element(
            pending_, {}, [&](const Transfer& it) { return reads(it) & bit(Register::A); });
        code_.emit(Opcode::Push, addressing_.fetch(next->from));
        stacked.push_back(next->to);
      }
      std::rotate(pending_.begin(), next, next + 1);
      pending_ = pending_.subspan(1);
    }
    for (; !stacked.empty(); stacked.pop_back()) {
      code_.emit(Opcode::Pop, Place::in(stacked.back()));
    }
  }

 private:
  Registers reads(const Transfer& transfer) const {
    return addressing_.registers_of(transfer.from.operand);
  }

  Registers writes(const Transfer& transfer) const {
    Code trial;
    Addressing(homes_, trial).fetch(transfer.from);
    Registers written = bit(transfer.to);
    for (const Instruction& instruction : trial.instructions) {
      written |= instruction.written();
    }
    return written;
  }

  bool is_safe(const Transfer& transfer) const {
    const Registers written = writes(transfer);
    return std::ranges::none_of(pending_, [&](const Transfer& other) {
      return &other != &transfer && (reads(other) & written) != 0;
    });
  }

  std::span<Transfer> pending_;
  const Homes& homes_;
  Addressing addressing_;
  Code& code_;
};

}  // namespace

Place argument_place(std::size_t position) {
  return position < kArgumentRegisters
             ? Place::in(general_register(position))
             : Place::memory(Symbol::Argument, static_cast<std::int32_t>(position));
}

void pass_in_registers(std::span<const Source> arguments, const Homes& homes, Code& code) {
  std::array<Transfer, kArgumentRegisters> transfers{};
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    if (index < kArgumentRegisters) {
      transfers[index] = {general_register(index), arguments[index]};
    } else {
      code.move(Addressing(homes, code).fetch(arguments[index]), argument_place(index));
    }
  }
  const std::size_t in_registers = std::min(arguments.size(), kArgumentRegisters);
  Loader(std::span(transfers).first(in_registers), homes, code).run();
}

}  // namespace pasqal::ens2001
