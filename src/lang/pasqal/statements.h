#pragma once

#include "engine/checker.h"
#include "lang/pasqal/nodes.h"

namespace pasqal::lang::pasqal {

// Checks the block of the checker's current scope and produces its quadruples.
void lower_body(const Node& block, Checker& checker);

}  // namespace pasqal::lang::pasqal
