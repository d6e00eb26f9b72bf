#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "ir/program.h"

namespace pasqal::optimiser {

// The ways in which the subtraction behind an ordering can leave 16 bits; see `Ordering`.
struct Overflow {
  bool below = true;
  bool above = true;
};

// A quadruple, and what the optimiser has proved about it.
struct Step : ir::Quad {
  Overflow overflow = {};
  // Only a back end sets these, on an `Argument`: it stands for its operand's address, or for its
  // operand plus a constant.
  bool passes_address = false;
  std::int16_t addend = 0;
};

// A procedure's code while it is being rewritten. Its tables of variables and callees never change.
struct Body {
  explicit Body(const ir::Procedure& original);

  ir::Operand new_label() { return ir::Operand::label(label_count++); }
  const ir::Variable& variable(const ir::Operand& operand) const {
    return procedure->variables[operand.value];
  }
  // Takes out the steps at these positions, given in any order.
  void erase(std::vector<std::size_t> positions);
  ir::Procedure to_procedure() const;

  const ir::Procedure* procedure;
  std::vector<Step> steps;
  std::vector<std::string> strings;
  std::int32_t temporary_count;
  std::int32_t label_count;
};

// Calls `visit(operand, role)` on each operand that is there, those that are read first.
template <typename AnyQuad, typename Visitor>
void for_each_operand(AnyQuad& quad, const Visitor& visit) {
  const ir::OpcodeInfo& roles = ir::info(quad.opcode);
  if (!quad.first.is(ir::Operand::Kind::None)) {
    visit(quad.first, roles.first);
  }
  if (!quad.second.is(ir::Operand::Kind::None)) {
    visit(quad.second, roles.second);
  }
  if (!quad.result.is(ir::Operand::Kind::None)) {
    visit(quad.result, roles.result);
  }
}

inline bool is_jump(const ir::Quad& quad) {
  return ir::info(quad.opcode).result == ir::Role::Label && quad.opcode != ir::Opcode::Label;
}

inline bool is_branch(const ir::Quad& quad) {
  return is_jump(quad) && quad.opcode != ir::Opcode::Jump;
}

inline bool falls_through(const ir::Quad& quad) {
  return quad.opcode != ir::Opcode::Jump && quad.opcode != ir::Opcode::Return;
}

inline bool writes_word(const ir::Quad& quad) {
  return ir::info(quad.opcode).result == ir::Role::Write &&
         !quad.result.is(ir::Operand::Kind::None);
}

// What a procedure does to a variable, or to one of its fields, besides reading it.
struct Usage {
  bool written = false;
  bool addressed = false;

  bool operator==(const Usage&) const = default;
};

// Like `Procedure::variables`.
std::vector<Usage> usage_of(const ir::Procedure& procedure);

}  // namespace pasqal::optimiser
