#pragma once

#include <span>

#include "engine/checker.h"
#include "lang/pasqal/nodes.h"

namespace pasqal::lang::pasqal {

// Declares what a run of `const`, `type` and `var` sections holds.
void declare_sections(std::span<const Node> sections, Checker& checker);

// Declares a subprogram in the enclosing scope, and its result and parameters in its own.
void declare_header(const Node& subprogram, Checker& checker);

}  // namespace pasqal::lang::pasqal
