#include <algorithm>
#include <string>
#include <unordered_set>
#include <vector>

#include "base/unicode.h"
#include "daemon/lsp/cursor_context.h"
#include "daemon/lsp/features.h"
#include "daemon/lsp/symbol_kinds.h"
#include "daemon/lsp/words.h"
#include "engine/describe.h"

namespace pasqal::lsp {
namespace {

using Symbols = std::vector<const Symbol*>;

constexpr int kKeywordItem = 14;

// Innermost first.
Symbols visible_names(const Analysis& analysis, const CursorContext& context) {
  Symbols visible;
  for (const Analysis::Definition* definition : analysis.in_scope_at(context.scope_offset)) {
    const Symbol& symbol = *definition->symbol;
    const bool is_declared = definition->span.begin < context.word_start || definition->is_forward;
    if (is_declared && symbol.kind != Symbol::Kind::Program) {
      visible.push_back(symbol.function ? symbol.function.get() : &symbol);
    }
  }
  return visible;
}

// A variable whose type is not known until the program runs may have any record's fields.
Symbols fields_of(const Type& type, const Analysis& analysis) {
  Symbols fields;
  for (const SymbolPtr& field : type.fields) {
    fields.push_back(field.get());
  }
  if (type.is_unknown() || type.is_dynamic) {
    std::unordered_set<std::string_view> names;
    for (const Analysis::Definition& definition : analysis.definitions) {
      const Symbol& symbol = *definition.symbol;
      if (symbol.kind == Symbol::Kind::Field && names.insert(symbol.name).second) {
        fields.push_back(&symbol);
      }
    }
  }
  return fields;
}

Symbols fields_after_path(const Document& document, const CursorContext& context) {
  const bool ignores_case = document.grammar().definition().ignores_case;
  Symbols members = visible_names(document.analysis(), context);
  for (const std::string_view step : context.path) {
    const auto holder = std::ranges::find_if(members, [&](const Symbol* symbol) {
      return (symbol->is_variable() || symbol->kind == Symbol::Kind::Field) &&
             (ignores_case ? lower_case(symbol->name) == lower_case(step) : symbol->name == step);
    });
    if (holder == members.end()) {
      return {};
    }
    members = fields_of(*(*holder)->type, document.analysis());
  }
  return members;
}

}  // namespace

// The editor narrows the list by what has been typed of the word.
Json completion(const Query& query) {
  Document& document = query.document;
  Json items = Json::array();
  const std::optional<CursorContext> context = context_at(document.compilation(), query.cursor());
  if (!context) {
    return items;
  }
  Symbols symbols;
  if (!context->path.empty()) {
    symbols = fields_after_path(document, *context);
  } else if (context->takes_key) {
    symbols = fields_of(*unknown_type(), document.analysis());
  } else if (context->takes_name) {
    symbols = visible_names(document.analysis(), *context);
  }
  // A field that needs quotes cannot be written bare.
  std::erase_if(symbols, [&](const Symbol* symbol) {
    return word_kind(document.grammar(), symbol->name) != WordKind::Name;
  });
  for (const Symbol* symbol : symbols) {
    items.push_back({{"label", symbol->name},
                     {"kind", kinds_of(symbol->kind).completion},
                     {"detail", type_text(*symbol)}});
  }
  for (const syntax::Terminal keyword : context->keywords) {
    items.push_back({{"label", document.grammar().name(keyword)}, {"kind", kKeywordItem}});
  }
  return items;
}

}  // namespace pasqal::lsp
