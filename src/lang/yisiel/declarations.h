#pragma once

#include "engine/checker.h"
#include "lang/yisiel/nodes.h"

namespace pasqal::lang::yisiel {

void declare_variables(const Node& declaration, Checker& checker);

// In the program's scope, before any body: a procedure may be called from anywhere.
void declare_procedure(const Node& header, Checker& checker);
// In the procedure's own scope.
void declare_parameters(const Node& header, Checker& checker);

}  // namespace pasqal::lang::yisiel
