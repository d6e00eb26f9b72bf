#pragma once

#include <cstdint>
#include <vector>

#include "ir/program.h"
#include "pcode/pmachine/instruction.h"

namespace pasqal::pmachine {

// A line of P-code that does not know yet where the rest of the program lies. The linker numbers
// its label, or adds its variable's offset to its `SRF`, or aims its `OSF` at its callee.
struct Line {
  enum class Kind : std::uint8_t { Instruction, Label, Quote };
  // What a fault at this instruction means. A failed check leaves its value on the stack.
  enum class Purpose : std::uint8_t { Plain, Addressing, IndexCheck, CharacterCheck };
  static constexpr std::int32_t kNoVariable = -1;

  Kind kind = Kind::Instruction;
  Purpose purpose = Purpose::Plain;
  // Its target is a label of the fragment, or for `OSF` an index in `Procedure::callees`.
  Instruction instruction = {};
  std::int32_t variable = kNoVariable;  // In `Procedure::variables`.
  Span span = {};                       // In `Procedure::text`.
};

// The P-code of one scope, which a front end leaves in `Procedure::native`.
struct Fragment {
  std::vector<Line> lines;
  std::int32_t label_count = 0;
  std::int32_t entry = 0;  // A label.
};

const Fragment& fragment_of(const ir::Procedure& procedure);

// The offset of each of a scope's own variables, and then the first free one.
std::vector<std::int32_t> frame_offsets(const ir::Procedure& procedure);

}  // namespace pasqal::pmachine
