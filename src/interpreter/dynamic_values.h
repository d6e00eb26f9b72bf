#pragma once

#include <optional>
#include <span>
#include <string>

#include "base/diagnostic.h"
#include "interpreter/image.h"

namespace pasqal::interpreter {

// What the words of a dynamically typed language mean, for the length of one run. The machine moves
// them about, and hands over each opcode of `ir/dynamic_opcodes.def`.
class DynamicValues {
 public:
  struct Operation {
    const ir::Procedure& procedure;
    const ir::Quad& quad;
    Word first;
    Word second;
    Word& result;
    std::span<const Word> arguments;  // Those just passed come first; the rest is stale.
    std::span<const Word> memory;     // Every word that is in use, for a garbage collector.
  };

  virtual ~DynamicValues() = default;

  // Gives the fault, without a position, if there is one.
  virtual std::optional<Diagnostic> apply(const Operation& operation) = 0;
  // For a trace.
  virtual std::string text_of(Word word) const = 0;
  // At the end of a run without a fault, with a word for each variable of the main program.
  virtual void finish(std::span<const Word> globals) = 0;
};

}  // namespace pasqal::interpreter
