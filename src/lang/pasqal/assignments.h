#pragma once

#include "lang/pasqal/expressions.h"

namespace pasqal::lang::pasqal {

// Checks an assignment statement, emits its quadruples and returns what it assigns to.
Place lower_assignment(const Node& statement, Checker& checker, ProcedureBuilder& code,
                       Expressions& expressions);

}  // namespace pasqal::lang::pasqal
