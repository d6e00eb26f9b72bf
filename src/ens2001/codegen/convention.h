#pragma once

#include <cstddef>
#include <memory>
#include <span>

#include "ens2001/codegen/addressing.h"
#include "ens2001/codegen/code.h"
#include "optimiser/passes.h"

namespace pasqal::ens2001 {

struct Summary;

// Where a scope keeps its values, and how it is entered, left and made to call. This is all that
// the translation of a quadruple needs to know about the optimisation level. Results come in A.
class Convention {
 public:
  virtual ~Convention() = default;

  virtual const Homes& homes() const = 0;

  virtual void enter() = 0;
  virtual void begin_step(std::size_t /*step*/) {}
  // Returns from a subprogram; `result` is `Mode::None` in a procedure.
  virtual void leave(const Place& result) = 0;
  virtual void call(std::span<const Source> arguments, const ir::Operand& callee) = 0;

  // Around the call, of a subprogram or a routine, that translates a step. Both keep A.
  virtual void save_live_values(std::size_t /*step*/) {}
  virtual void restore_live_values(std::size_t /*step*/) {}
};

// -O0: everything in the frame, arguments on the stack, static links.
std::unique_ptr<Convention> make_stack_convention(const optimiser::Body& body,
                                                  const Summary& summary, Code& code);

// -O1: values in registers or at fixed addresses, arguments in registers, a frame only if needed.
// It rewrites the operands of `optimised`.
std::unique_ptr<Convention> make_register_convention(optimiser::Optimised& optimised,
                                                     const Summary& summary, Code& code);

}  // namespace pasqal::ens2001
