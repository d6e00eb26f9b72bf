#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/analysis.h"
#include "engine/compilation.h"

namespace pasqal::lsp {

// A name in the text, and what it means.
struct Occurrence {
  Span span;
  const Analysis::Definition* definition;
  bool declares;

  const Symbol& symbol() const { return *definition->symbol; }
};

// In source order, and one for each place. They last until the compilation's next update.
std::vector<Occurrence> find_occurrences(const Compilation& compilation);

// The one that a cursor is in or right after, or null.
const Occurrence* occurrence_at(std::span<const Occurrence> occurrences, std::uint32_t offset);

}  // namespace pasqal::lsp
