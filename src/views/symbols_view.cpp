

#include <algorithm>
#include <array>
#include <unordered_map>

#include "base/unicode.h"
#include "engine/describe.h"
#include "views/selection.h"
#include "views/table.h"

namespace pasqal::views {
namespace {

constexpr Message kScopeTitle{"scope {0} (level {1})\n", "ámbito {0} (nivel {1})\n"};

struct Column {
  std::string_view key;
  Message heading;
};

constexpr Column kName{"name", {"name", "nombre"}};
constexpr Column kWords{"words", {"words", "palabras"}};
constexpr Column kOffset{"offset", {"offset", "desplazamiento"}};
constexpr Column kLine{"line", {"line", "línea"}};
constexpr auto kSymbolColumns = std::to_array<Column>({kName,
                                                       {"kind", {"kind", "clase"}},
                                                       {"type", {"type", "tipo"}},
                                                       {"passing", {"passing", "paso"}},
                                                       {"value", {"value", "valor"}},
                                                       kWords,
                                                       kOffset,
                                                       kLine});
constexpr auto kTypeColumns = std::to_array<Column>(
    {{"name", {"type", "tipo"}}, {"structure", {"structure", "estructura"}}, kWords, kLine});
constexpr auto kFrameColumns =
    std::to_array<Column>({{"name", {"frame", "marco"}}, kWords, kOffset});

// In the order of `Symbol::Passing`.
constexpr auto kPassings = std::to_array<Message>(
    {{"value", "valor"}, {"reference", "referencia"}, {"result", "resultado"}});

// The tables of one scope as JSON, which is also what their text is laid out from.
class ScopeTables {
 public:
  ScopeTables(const Selection& selection, const Analysis::Scope& scope)
      : selection_(selection),
        scope_(scope),
        // Scripts get the same words whatever the locale.
        locale_(selection.json() ? Locale::English : selection.locale()) {
    if (scope.procedure) {
      slots_ = selection.compilation().target().frame(*scope.procedure);
    }
    for (const FrameSlot& slot : slots_) {
      if (slot.is_variable) {
        slot_by_name_[slot.name] = &slot;
      }
    }
  }

  Json build() const {
    const Analysis& analysis = selection_.compilation().analysis();
    Json tables{{"name", scope_.name}, {"level", level(analysis)}};
    tables["symbols"] = tables["types"] = tables["frame"] = Json::array();
    for (const std::size_t index : scope_.definitions) {
      const Analysis::Definition& definition = analysis.definitions[index];
      tables["symbols"].push_back(symbol_row(definition));
      if (definition.symbol->kind == Symbol::Kind::Type) {
        tables["types"].push_back(type_row(definition));
      }
    }
    for (const FrameSlot& slot : slots_) {
      tables["frame"].push_back({{"name", slot.name},
                                 {"variable", slot.is_variable},
                                 {"words", slot.words},
                                 {"offset", slot.offset}});
    }
    return tables;
  }

 private:
  int level(const Analysis& analysis) const {
    int depth = 0;
    for (std::int32_t at = scope_.parent; at != Analysis::kNoScope;
         at = analysis.scopes[at].parent) {
      ++depth;
    }
    return depth;
  }

  Json symbol_row(const Analysis::Definition& definition) const {
    const Symbol& symbol = *definition.symbol;
    Json row{{"name", symbol.name},
             {"kind", Phrase(kind_name(symbol)).in(locale_)},
             {"type", symbol.kind == Symbol::Kind::Type ? symbol.type->name : type_text(symbol)}};
    if (symbol.kind == Symbol::Kind::Parameter) {
      row["passing"] = Phrase(kPassings.at(static_cast<std::size_t>(symbol.passing))).in(locale_);
    }
    if (symbol.kind == Symbol::Kind::Constant) {
      row["value"] = value_text(symbol);
    }
    if (symbol.is_variable()) {
      row["words"] = symbol.type->words();
      if (const auto slot = slot_by_name_.find(storage_name(symbol)); slot != slot_by_name_.end()) {
        row["words"] = slot->second->words;
        row["offset"] = slot->second->offset;
      }
    }
    selection_.add_position(row, definition.span);
    return row;
  }

  Json type_row(const Analysis::Definition& definition) const {
    const Type& type = *definition.symbol->type;
    Json row{{"name", definition.symbol->name},
             {"structure", structure_of(type)},
             {"words", type.words()}};
    std::int32_t offset = 0;
    for (const SymbolPtr& field : type.fields) {
      row["fields"].push_back(
          {{"name", field->name}, {"type", field->type->name}, {"offset", offset}});
      offset += field->type->words();
    }
    selection_.add_position(row, definition.span);
    return row;
  }

  const Selection& selection_;
  const Analysis::Scope& scope_;
  Locale locale_;
  std::vector<FrameSlot> slots_;
  std::unordered_map<std::string_view, const FrameSlot*> slot_by_name_;
};

// Columns that no row fills are left out.
std::string table_text(const Json& objects, std::span<const Column> columns, Locale locale) {
  if (objects.empty()) {
    return "";
  }
  std::vector<Row> rows(objects.size() + 1);
  for (const Column& column : columns) {
    const auto fills = [&](const Json& object) { return object.contains(column.key); };
    if (std::none_of(objects.begin(), objects.end(), fills)) {
      continue;
    }
    rows[0].push_back(Phrase(column.heading).in(locale));
    for (std::size_t index = 0; index < objects.size(); ++index) {
      const Json cell = objects[index].value(column.key, Json(""));
      rows[index + 1].push_back(cell.is_string() ? printable(cell.get<std::string>()) : dump(cell));
    }
  }
  return "\n" + align_columns(rows, "  ");
}

std::string scope_text(const Json& tables, Locale locale) {
  const Phrase title(kScopeTitle, {tables["name"].get<std::string>(), dump(tables["level"])});
  // The globals have no frame but themselves.
  const Json frame = tables["level"] == 0 ? Json::array() : tables["frame"];
  return title.in(locale) + table_text(tables["symbols"], kSymbolColumns, locale) +
         table_text(tables["types"], kTypeColumns, locale) +
         table_text(frame, kFrameColumns, locale);
}

}  // namespace

std::string symbols_view(const Selection& selection) {
  Json scopes = Json::array();
  for (const Analysis::Scope& scope : selection.compilation().analysis().scopes) {
    if (selection.includes(scope.name)) {
      scopes.push_back(ScopeTables(selection, scope).build());
    }
  }
  if (selection.json()) {
    return dump({{"scopes", std::move(scopes)}}) + "\n";
  }
  std::string text;
  for (const Json& tables : scopes) {
    text += (text.empty() ? "" : "\n") + scope_text(tables, selection.locale());
  }
  return text;
}

}  // namespace pasqal::views
