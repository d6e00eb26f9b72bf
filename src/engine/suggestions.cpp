#include "engine/suggestions.h"

#include <limits>

#include "base/spelling.h"
#include "engine/messages.h"

namespace pasqal {
namespace {

using Definition = Analysis::Definition;

bool encloses(const Analysis& analysis, std::int32_t outer, std::int32_t inner) {
  while (inner > outer) {
    inner = analysis.scopes[inner].parent;
  }
  return inner == outer;
}

}  // namespace

void explain_missing_name(Diagnostic& error, std::string_view name, std::uint8_t space,
                          const Analysis& analysis) {
  const std::int32_t here = analysis.scope_at(error.span.begin);
  const Definition* elsewhere = nullptr;
  const Definition* nearest = nullptr;
  int least = std::numeric_limits<int>::max();
  bool tied = false;
  for (const Definition& definition : analysis.definitions) {
    const Symbol& symbol = *definition.symbol;
    const std::optional<int> distance = misspelling_distance(name, symbol.name);
    if (!distance || symbol.space != space || symbol.kind == Symbol::Kind::Field) {
      continue;
    }
    const bool in_sight =
        encloses(analysis, definition.scope, here) && !definition.ends_out_of(error.span.begin);
    const bool comes_later = definition.span.begin > error.span.begin;
    if (in_sight && comes_later && *distance == 0) {
      error.related.push_back(
          {definition.span, {messages::kDeclaredLater, {excerpt(symbol.name)}}});
      return;
    }
    if (!in_sight && symbol.name == name && elsewhere == nullptr) {
      elsewhere = &definition;
    }
    if (in_sight && !comes_later && symbol.name != name && *distance <= least) {
      tied = *distance == least && (tied || nearest->symbol->key != symbol.key);
      nearest = &definition;
      least = *distance;
    }
  }
  if (elsewhere != nullptr && encloses(analysis, elsewhere->scope, here)) {
    error.related.push_back({elsewhere->span, {messages::kDeclaredInBlock, {excerpt(name)}}});
  } else if (elsewhere != nullptr) {
    const Phrase owner = excerpt(analysis.scopes[elsewhere->scope].name);
    error.related.push_back(
        {elsewhere->span, {messages::kDeclaredElsewhere, {excerpt(name), owner}}});
  } else if (nearest != nullptr && !tied) {
    const std::string& meant = nearest->symbol->name;
    error.fix = Fix{{messages::kDidYouMean, {excerpt(meant)}}, {{error.span, meant}}};
  }
}

}  // namespace pasqal
