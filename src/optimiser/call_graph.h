#pragma once

#include <vector>

#include "ir/program.h"

namespace pasqal::optimiser {

// By scope and by callee, whether that call can lead back into the scope that makes it.
std::vector<std::vector<bool>> find_reentrant_calls(const ir::Program& program);

}  // namespace pasqal::optimiser
