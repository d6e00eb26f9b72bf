#pragma once

#include <cstdint>
#include <vector>

#include "ens2001/codegen/code.h"
#include "ir/quad.h"

namespace pasqal::ens2001 {

// Where a variable or temporary lives.
struct Home {
  // A register, a label, or an offset from IX, which may be beyond the reach of an instruction.
  Place place = {};
  std::int32_t links = 0;  // Static links to follow from IX first.
  bool indirect = false;   // `place` holds its address.
};

struct Homes {
  std::vector<Home> variables;
  std::vector<Home> temporaries;

  // The data that follows the scope's code.
  struct Static {
    std::int32_t variable;
    bool holds_address;
  };
  std::vector<Static> statics;
  std::int32_t cell_count = 0;

  const Home& of(const ir::Operand& operand) const {
    return (operand.is(ir::Operand::Kind::Variable) ? variables : temporaries)[operand.value];
  }
};

// A word to hand to a callee: an operand's address, or its value plus `addend`.
struct Source {
  ir::Operand operand;
  bool address = false;
  std::int32_t addend = 0;
};

// Turns symbolic operands into machine ones. Reaching a word may take instructions, which change
// A, IY and the flags, so a `Place` is good only until the next is asked for.
class Addressing {
 public:
  Addressing(const Homes& homes, Code& code) : homes_(homes), code_(code) {}

  Place value(const ir::Operand& operand);
  Place address(const ir::Operand& operand);
  Place fetch(const Source& source);
  // The word that a home is, even if it holds an address.
  Place own_word(const Home& home, std::int32_t field = 0);
  // The word `offset` past the one that `pointer` points at.
  Place pointee(const Place& pointer, std::int32_t offset = 0);
  // The register that points at the frame so many static links away.
  Place frame(std::int32_t links);

  // Whether `value` needs no instruction.
  bool is_direct(const ir::Operand& operand) const;
  // The register that an operand is in or is found through.
  Registers registers_of(const ir::Operand& operand) const;

  // Calls `reach`, first moving `held` out of its way if need be.
  template <typename Reach>
  Place keeping(Place& held, const Reach& reach) {
    const std::size_t start = code_.instructions.size();
    const Place reached = reach();
    rescue(held, start);
    return reached;
  }

  void emit_binary(Opcode opcode, const ir::Operand& left, const ir::Operand& right);
  void store(Place from, const ir::Operand& to);

 private:
  void rescue(Place& held, std::size_t start);

  const Homes& homes_;
  Code& code_;
};

}  // namespace pasqal::ens2001
