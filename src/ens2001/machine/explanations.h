#pragma once

#include <span>

#include "base/diagnostic.h"

namespace pasqal::ens2001 {

// Of every diagnostic that only the assembler and the simulator give.
std::span<const Explanation> machine_explanations();

}  // namespace pasqal::ens2001
