#pragma once

#include "ens2001/codegen/addressing.h"
#include "optimiser/body.h"

namespace pasqal::ens2001 {

// Translates the steps that may stop the program. A failed check calls its routine rather than
// jump to it, so that the return address tells where it failed.
class Checks {
 public:
  Checks(const optimiser::Body& body, const Homes& homes, Code& code)
      : body_(body), code_(code), addressing_(homes, code) {}

  // The machine itself stops at a zero divisor.
  void arithmetic(Opcode opcode, const ir::Operand& left, const ir::Operand& right,
                  const ir::Operand& result);
  // Leaves in A the address of `first[second]`.
  void find_element(const ir::Quad& quad);
  void check_character(const ir::Operand& code);

 private:
  void check_below(const ir::Operand& value, std::int32_t limit, Routine failure);
  void stop_unless(Opcode jump, Routine failure);

  const optimiser::Body& body_;
  Code& code_;
  Addressing addressing_;
};

}  // namespace pasqal::ens2001
