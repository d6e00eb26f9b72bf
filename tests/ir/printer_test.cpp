#include "ir/printer.h"

#include <gtest/gtest.h>

namespace pasqal::ir {
namespace {

Procedure sample() {
  return {.variables = {{.name = "t1"}, {.name = "point", .fields = {"x", "y"}}},
          .callees = {"program.outer.inner"},
          .strings = {"año \"\\\n\x1B[0m"}};
}

TEST(Printer, ATemporaryCannotBeTakenForAVariable) {
  EXPECT_EQ(operand_text(sample(), Operand::variable(0)), "t1");
  EXPECT_EQ(operand_text(sample(), Operand::temporary(1)), "%t1");
}

TEST(Printer, StringsAreQuotedAndSafeOnATerminal) {
  EXPECT_EQ(operand_text(sample(), Operand::string(0)), R"("año \"\\\n<U+001B>[0m")");
}

TEST(Printer, AlignsFourColumns) {
  const Operand field{Operand::Kind::Variable, 1, 1};
  EXPECT_EQ(
      quad_text(sample(), {Opcode::JumpIfLess, field, Operand::constant(-3), Operand::label(2)}),
      "if_lt       point.y     -3          L2");
  EXPECT_EQ(quad_text(sample(), {Opcode::Call, Operand::callee(0)}),
            "call        program.outer.inner _           _");
}

}  // namespace
}  // namespace pasqal::ir
