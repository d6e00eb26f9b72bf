#include "ens2001/codegen/checks.h"

namespace pasqal::ens2001 {

using ir::Operand;

// A product that sets off the original's defect in MUL has overflowed, so it must stop anyway.
void Checks::arithmetic(Opcode opcode, const Operand& left, const Operand& right,
                        const Operand& result) {
  addressing_.emit_binary(opcode, left, right);
  const bool divides_safely =
      opcode == Opcode::Div && right.is(Operand::Kind::Constant) && right.value != -1;
  if (opcode != Opcode::Mod && !divides_safely) {
    stop_unless(Opcode::Bnv, Routine::Overflow);
  }
  addressing_.store(kAccumulator, result);
}

void Checks::find_element(const ir::Quad& quad) {
  const std::int32_t length = body_.variable(quad.first).length;
  Place index = Place::number(quad.second.value);
  if (!quad.second.is(Operand::Kind::Constant) || index.value < 0 || index.value >= length) {
    check_below(quad.second, length, Routine::IndexError);
    index = Place::in(kScratch);
  }
  code_.emit(Opcode::Add, addressing_.address(quad.first), index);
}

void Checks::check_character(const Operand& code) {
  constexpr std::int32_t kCharacters = 256;
  check_below(code, kCharacters, Routine::CharacterError);
}

// Unsigned, so a negative value fails too. The value stays in R9, and its excess in A.
void Checks::check_below(const Operand& value, std::int32_t limit, Routine failure) {
  code_.move(addressing_.value(value), Place::in(kScratch));
  code_.emit(Opcode::Sub, Place::in(kScratch), Place::number(limit));
  stop_unless(Opcode::Bc, failure);
}

void Checks::stop_unless(Opcode jump, Routine failure) {
  const Place passed = code_.new_label();
  code_.emit(jump, passed);
  code_.call(failure);
  code_.bind(passed);
}

}  // namespace pasqal::ens2001
