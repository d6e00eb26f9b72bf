#pragma once

#include <array>
#include <optional>

#include "ens2001/codegen/code.h"
#include "ens2001/codegen/summary.h"
#include "optimiser/liveness.h"
#include "optimiser/passes.h"

namespace pasqal::ens2001 {

// R0 to R8; R9 is `kScratch`. A subprogram may change them all, and a routine the first six.
inline constexpr Registers kAllocatable = 0x1FF;
inline constexpr Registers kChangedByRoutines = 0x3F;

struct Allocation {
  std::array<std::optional<Register>, optimiser::kMostSlots> register_of = {};
  optimiser::Slots named = 0;  // Those that the code still reads or writes by name.
  // They are live while the scope is entered again, so no fixed address can hold them.
  optimiser::Slots per_activation = 0;

  Registers registers_of(optimiser::Slots slots) const;
};

// Gives registers to the private values that gain from one, by colouring their interference graph.
Allocation allocate_registers(const optimiser::Optimised& optimised,
                              const optimiser::Liveness& liveness, const Summary& summary);

// The values that must survive the call that a step makes.
optimiser::Slots live_across(const optimiser::Optimised& optimised,
                             const optimiser::Liveness& liveness, std::size_t step);

}  // namespace pasqal::ens2001
