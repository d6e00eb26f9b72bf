#pragma once

#include <string>

#include "ir/program.h"

namespace pasqal::ir {

// `7`, `total`, `point.x`, the temporary `%t3`, the label `L2`, a callee's full name, or a quoted
// string that is safe on a terminal. Empty for no operand.
std::string operand_text(const Procedure& procedure, Operand operand);

// Four aligned columns: mnemonic, first, second, result. `_` stands for no operand.
std::string quad_text(const Procedure& procedure, const Quad& quad);

}  // namespace pasqal::ir
