#pragma once

#include <cstddef>
#include <span>

#include "ens2001/codegen/addressing.h"

namespace pasqal::ens2001 {

// R0 to R5. A subprogram or routine may change them all.
inline constexpr std::size_t kArgumentRegisters = 6;

// A register to load, and with what.
struct Transfer {
  Register to;
  Source from;
};

// Loads all the registers as if at once: each may be what another is loaded from.
void load_registers(std::span<Transfer> transfers, const Homes& homes, Code& code);

// Puts the first arguments in R0 to R5, and the rest in the words that all calls share for them.
void pass_in_registers(std::span<const Source> arguments, const Homes& homes, Code& code);

}  // namespace pasqal::ens2001
