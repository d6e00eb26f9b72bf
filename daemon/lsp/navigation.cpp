#include <vector>

#include "daemon/lsp/features.h"

namespace pasqal::lsp {
namespace {

// Where the name at the cursor is written with that same meaning.
std::vector<Span> places_of_name(const Query& query, bool with_declaration) {
  std::vector<Span> places;
  if (const Occurrence* name = query.name()) {
    for (const Occurrence& each : query.document.occurrences()) {
      if (each.definition == name->definition && (with_declaration || !each.declares)) {
        places.push_back(each.span);
      }
    }
  }
  return places;
}

}  // namespace

Json definition(const Query& query) {
  const Occurrence* name = query.name();
  return name == nullptr ? Json() : query.document.location_of(name->definition->span);
}

Json references(const Query& query) {
  const bool with_declaration =
      query.params.value(Json::json_pointer("/context/includeDeclaration"), true);
  Json locations = Json::array();
  for (const Span place : places_of_name(query, with_declaration)) {
    locations.push_back(query.document.location_of(place));
  }
  return locations;
}

Json document_highlights(const Query& query) {
  Json highlights = Json::array();
  for (const Span place : places_of_name(query, true)) {
    highlights.push_back({{"range", query.document.range_of(place)}});
  }
  return highlights;
}

}  // namespace pasqal::lsp
