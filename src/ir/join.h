#pragma once

#include <span>
#include <string>

#include "ir/program.h"

namespace pasqal::ir {

// Makes one main program of stretches of code that run in turn, none of which ends in a `Return`.
// Variables of one name become one. Its spans count from the start of the file.
Procedure join_stretches(std::string name, std::span<const Scope> stretches);

}  // namespace pasqal::ir
