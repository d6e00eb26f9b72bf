#include <algorithm>
#include <unordered_set>
#include <vector>

#include "daemon/lsp/features.h"
#include "daemon/lsp/symbol_kinds.h"
#include "engine/describe.h"

namespace pasqal::lsp {
namespace {

class Outline {
 public:
  explicit Outline(Document& document) : document_(document), analysis_(document.analysis()) {
    for (const Occurrence& name : document.occurrences()) {
      const Symbol::Kind kind = name.symbol().kind;
      // Parameters show in their subprogram's signature, and fields under their record.
      if (name.declares && kind != Symbol::Kind::Parameter && kind != Symbol::Kind::Field) {
        declared_.push_back(name.definition);
      }
    }
  }

  // Takes the declarations that come next, up to an offset.
  Json entries_before(std::uint32_t end) {
    Json entries = Json::array();
    while (next_ < declared_.size() && declared_[next_]->span.begin < end) {
      const Analysis::Definition& definition = *declared_[next_++];
      const std::int32_t around = analysis_.scope_at(definition.span.begin);
      if (definition.symbol->is_subprogram() && around != definition.scope) {
        const Span body = analysis_.scopes[around].span;
        entries.push_back(entry(definition, body, entries_before(body.end)));
      } else {
        Span extent = definition.span;
        Json fields = fields_of(definition, extent);
        entries.push_back(entry(definition, extent, std::move(fields)));
      }
    }
    return entries;
  }

 private:
  // Each is listed once, under the first name of its type: that is where it is written.
  Json fields_of(const Analysis::Definition& owner, Span& extent) {
    Json entries = Json::array();
    if (!listed_types_.insert(owner.symbol->type->fingerprint.value()).second) {
      return entries;
    }
    for (const SymbolPtr& symbol : owner.symbol->type->fields) {
      const Analysis::Definition* field = analysis_.find(symbol->identity);
      if (field != nullptr && field->span.begin > owner.span.begin) {
        Span own = field->span;
        Json inner = fields_of(*field, own);
        entries.push_back(entry(*field, own, std::move(inner)));
        extent.end = std::max(extent.end, own.end);
      }
    }
    return entries;
  }

  Json entry(const Analysis::Definition& definition, Span extent, Json children) {
    const Symbol& symbol = *definition.symbol;
    // Editors refuse a blank name, which a quoted one can be.
    const bool is_blank = symbol.name.find_first_not_of(" \t") == std::string::npos;
    Json object{{"name", is_blank ? '"' + symbol.name + '"' : symbol.name},
                {"detail", type_text(symbol)},
                {"kind", kinds_of(symbol.kind).outline},
                {"range", document_.range_of(extent)},
                {"selectionRange", document_.range_of(definition.span)}};
    object["children"] = std::move(children);
    return object;
  }

  Document& document_;
  const Analysis& analysis_;
  std::vector<const Analysis::Definition*> declared_;
  std::size_t next_ = 0;
  std::unordered_set<std::uint64_t> listed_types_;
};

}  // namespace

Json document_symbols(const Query& query) {
  return Outline(query.document).entries_before(UINT32_MAX);
}

}  // namespace pasqal::lsp
