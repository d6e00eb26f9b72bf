#pragma once

#include "base/diagnostic.h"
#include "interpreter/image.h"

// Puts the program's own names and values into run-time errors. None has a position yet.
namespace pasqal::interpreter {

struct OperandValues {
  Word first;
  Word second;
};

Diagnostic describe_fault(const DiagnosticKind& kind, const ir::Procedure& procedure,
                          const ir::Quad& quad, OperandValues values);

Diagnostic out_of_memory(const ir::Procedure& main);

}  // namespace pasqal::interpreter
