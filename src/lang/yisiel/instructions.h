#pragma once

#include "engine/checker.h"
#include "lang/yisiel/nodes.h"

namespace pasqal::lang::yisiel {

// Checks `main` or the instruction of a procedure, and gives the checker its quadruples.
void lower_body(const Node& body, Checker& checker);

}  // namespace pasqal::lang::yisiel
