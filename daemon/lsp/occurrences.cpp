#include "daemon/lsp/occurrences.h"

#include <algorithm>

namespace pasqal::lsp {
namespace {

std::uint32_t start_of(const Occurrence& occurrence) {
  return occurrence.span.begin;
}

}  // namespace

std::vector<Occurrence> find_occurrences(const Compilation& compilation) {
  const Analysis& analysis = compilation.analysis();
  std::vector<Occurrence> found;
  found.reserve(analysis.definitions.size() + analysis.references.size());
  for (const Analysis::Definition& definition : analysis.definitions) {
    // A result goes by its function's name, and a repeated declaration means itself alone.
    const Analysis::Definition* first = analysis.find(definition.symbol->identity);
    if (definition.symbol->kind != Symbol::Kind::Result) {
      found.push_back(
          {definition.span, first->span == definition.span ? first : &definition, true});
    }
  }
  for (const Analysis::Reference& reference : analysis.references) {
    found.push_back({reference.span, &analysis.definitions[reference.definition], false});
  }
  std::erase_if(found, [](const Occurrence& each) { return each.span.size() == 0; });
  std::ranges::stable_sort(found, {}, start_of);
  found.erase(std::ranges::unique(found, {}, start_of).begin(), found.end());
  return found;
}

const Occurrence* occurrence_at(std::span<const Occurrence> occurrences, std::uint32_t offset) {
  const auto later = std::ranges::upper_bound(occurrences, offset, {}, start_of);
  return later != occurrences.begin() && offset <= later[-1].span.end ? &later[-1] : nullptr;
}

}  // namespace pasqal::lsp
