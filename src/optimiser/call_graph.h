#pragma once

#include <vector>

#include "ir/program.h"

namespace pasqal::optimiser {

// By scope, whether it can call itself, directly or through others.
std::vector<bool> find_recursive_scopes(const ir::Program& program);

}  // namespace pasqal::optimiser
