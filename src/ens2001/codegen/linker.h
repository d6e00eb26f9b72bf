#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "base/source_text.h"
#include "ens2001/codegen/fragment.h"
#include "ens2001/machine/instruction_set.h"
#include "ir/program.h"

namespace pasqal::ens2001 {

struct LinkedProgram {
  std::string text;  // Empty if it does not fit.
  std::uint64_t words = 0;
  std::uint64_t unchecked_stack = kStackMargin;

  // The most words that it may take and still start.
  std::uint64_t room() const {
    return kLastAddress - std::min<std::uint64_t>(unchecked_stack, kLastAddress);
  }
  bool fits() const { return words <= room(); }
};

// The main program comes first, since execution starts at address 0. `fragments` are by scope.
LinkedProgram link(const ir::Program& program, std::span<const Fragment* const> fragments,
                   const SourceText& source);

// A program's text, whatever its size, with the origin of each line.
struct MappedProgram {
  struct Origin {
    const ir::Scope* scope = nullptr;  // None for the heading and the routines.
    Span span = {};                    // In the source; empty for a prologue or data.
  };

  LinkedProgram linked;
  std::vector<Origin> lines;
};

MappedProgram link_with_origins(const ir::Program& program, const SourceText& source,
                                bool optimising);

}  // namespace pasqal::ens2001
