#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>

#include "engine/checker.h"
#include "ir/program.h"

namespace pasqal {

// Collects the quadruples of the body that a checker is at.
class ProcedureBuilder {
 public:
  explicit ProcedureBuilder(const Checker& checker, std::int32_t integer_bits = 16);

  ir::Operand variable(const Symbol& symbol);
  // A variable of the compiler's own, one for each type.
  ir::Operand scratch(const Type& type);
  ir::Operand callee(const Symbol& subprogram);
  ir::Operand string(std::string_view text);
  ir::Operand temporary() { return ir::Operand::temporary(procedure_.temporary_count++); }
  ir::Operand label() { return ir::Operand::label(procedure_.label_count++); }

  // The source of the quadruples from now on.
  void locate(Span span) { span_ = span.relative_to(text_offset_); }
  void emit(ir::Opcode opcode, ir::Operand first = {}, ir::Operand second = {},
            ir::Operand result = {});
  // Emits into a new temporary.
  ir::Operand compute(ir::Opcode opcode, ir::Operand first, ir::Operand second = {});
  void copy(ir::Operand from, ir::Operand to) { emit(ir::Opcode::Copy, from, {}, to); }
  void place(ir::Operand label) { emit(ir::Opcode::Label, {}, {}, label); }
  void jump(ir::Operand label) { emit(ir::Opcode::Jump, {}, {}, label); }

  // A value that waits while later operands are evaluated.
  struct Held {
    ir::Operand operand;
    std::size_t position;
    std::size_t calls;
  };
  Held hold(ir::Operand operand) const { return {operand, procedure_.quads.size(), calls_}; }
  // The value as it was: if a call came in between, a variable is copied back where it was held.
  // The last one held is the first to release.
  ir::Operand release(const Held& held);

  // Sets each variable of the scope that is no parameter to zero.
  void clear_locals();

  ir::Procedure finish() &&;

 private:
  ir::Procedure procedure_;
  std::uint32_t text_offset_;
  Span span_;
  std::size_t own_count_ = 0;
  std::size_t calls_ = 0;
  std::unordered_map<std::uint64_t, ir::Operand> operands_;  // By identity or fingerprint.
};

}  // namespace pasqal
