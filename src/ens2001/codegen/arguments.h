#pragma once

#include <cstddef>
#include <span>

#include "ens2001/codegen/addressing.h"

namespace pasqal::ens2001 {

// R0 to R5.
inline constexpr std::size_t kArgumentRegisters = 6;

// Where a subprogram finds the argument at this position.
Place argument_place(std::size_t position);

// Puts the first arguments in R0 to R5, and the rest in the words that all calls share for them.
// The registers are loaded as if at once: each may be what another is loaded from.
void pass_in_registers(std::span<const Source> arguments, const Homes& homes, Code& code);

}  // namespace pasqal::ens2001
