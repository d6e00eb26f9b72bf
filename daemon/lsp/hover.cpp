#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <vector>

#include "base/unicode.h"
#include "daemon/lsp/features.h"
#include "engine/describe.h"

namespace pasqal::lsp {
namespace {

using Definition = Analysis::Definition;

constexpr Message kOneWord{"1 word", "1 palabra"};
constexpr Message kWords{"{0} words", "{0} palabras"};
constexpr Message kSize{"Takes {0}.", "Ocupa {0}."};
constexpr Message kGlobal{"Global.", "Global."};
constexpr Message kLocal{"Local to `{0}`.", "Local de `{0}`."};
constexpr Message kAmongGlobals{"Takes {0} at offset {1} of the globals.",
                                "Ocupa {0} en el desplazamiento {1} de las globales."};
constexpr Message kInFrame{"Takes {0} at offset {1} of the unoptimised frame.",
                           "Ocupa {0} en el desplazamiento {1} del marco sin optimizar."};
constexpr Message kInRecord{"Takes {0} at offset {1} of its record.",
                            "Ocupa {0} en el desplazamiento {1} de su registro."};
constexpr Message kFrameSize{"Its unoptimised frame takes {0}.",
                             "Su marco sin optimizar ocupa {0}."};

// In the order of `Symbol::Passing`.
constexpr auto kPassedTo = std::to_array<Message>(
    {{"Passed to `{0}` by value.", "Se pasa a `{0}` por valor."},
     {"Passed to `{0}` by reference.", "Se pasa a `{0}` por referencia."},
     {"Copied out of `{0}` when it returns.", "Se copia de `{0}` cuando este termina."}});

Phrase words(std::int64_t count) {
  return count == 1 ? Phrase(kOneWord) : Phrase(kWords, {std::to_string(count)});
}

// Empty if the scope has no quadruples, or the target no frames.
std::vector<FrameSlot> frame_of(std::int32_t scope, Compilation& compilation) {
  const auto& procedure = compilation.analysis().scopes[scope].procedure;
  return procedure ? compilation.target().frame(*procedure) : std::vector<FrameSlot>();
}

std::vector<Phrase> variable_storage(const Definition& definition, Compilation& compilation) {
  const Symbol& symbol = *definition.symbol;
  const bool is_global = definition.scope == 0;
  const Message& home = symbol.kind == Symbol::Kind::Parameter
                            ? kPassedTo.at(static_cast<std::size_t>(symbol.passing))
                            : (is_global ? kGlobal : kLocal);
  std::vector<Phrase> sentences{{home, {compilation.analysis().scopes[definition.scope].name}}};
  for (const FrameSlot& slot : frame_of(definition.scope, compilation)) {
    if (slot.is_variable && slot.name == storage_name(symbol)) {
      sentences.push_back(
          {is_global ? kAmongGlobals : kInFrame, {words(slot.words), std::to_string(slot.offset)}});
      return sentences;
    }
  }
  if (!symbol.type->is_unknown() && symbol.passing != Symbol::Passing::Reference) {
    sentences.push_back({kSize, {words(symbol.type->words())}});
  }
  return sentences;
}

std::vector<Phrase> field_storage(const Symbol& field, const Analysis& analysis) {
  for (const Definition& owner : analysis.definitions) {
    std::int64_t offset = 0;
    for (const SymbolPtr& each : owner.symbol->type->fields) {
      if (each->identity == field.identity) {
        return {Phrase(kInRecord, {words(field.type->words()), std::to_string(offset)})};
      }
      offset += each->type->words();
    }
  }
  return {};
}

std::vector<Phrase> subprogram_storage(const Definition& definition, Compilation& compilation) {
  const std::int32_t body = compilation.analysis().scope_at(definition.span.begin);
  std::int64_t size = 0;
  for (const FrameSlot& slot : frame_of(body, compilation)) {
    size += slot.words;
  }
  if (size == 0 || body == definition.scope) {
    return {};
  }
  return {Phrase(kFrameSize, {words(size)})};
}

std::vector<Phrase> storage_of(const Definition& definition, Compilation& compilation) {
  const Symbol& symbol = *definition.symbol;
  if (symbol.is_variable()) {
    return variable_storage(definition, compilation);
  }
  if (symbol.is_subprogram()) {
    return subprogram_storage(definition, compilation);
  }
  if (symbol.kind == Symbol::Kind::Field) {
    return field_storage(symbol, compilation.analysis());
  }
  if (symbol.kind == Symbol::Kind::Type && !symbol.type->is_unknown()) {
    return {Phrase(kSize, {words(symbol.type->words())})};
  }
  return {};
}

// `variable total: integer`
std::string declaration_text(const Symbol& symbol, Locale locale) {
  std::string text = Phrase(kind_name(symbol)).in(locale) + ' ' + symbol.name;
  if (symbol.kind == Symbol::Kind::Type) {
    text += " = ";
  } else if (symbol.kind != Symbol::Kind::Program && !symbol.is_subprogram()) {
    text += ": ";
  }
  text += type_text(symbol);
  if (symbol.kind == Symbol::Kind::Constant) {
    text += " = " + value_text(symbol);
  }
  return printable(text);
}

}  // namespace

Json hover(const Query& query) {
  const Occurrence* name = query.name();
  if (name == nullptr) {
    return nullptr;
  }
  const Preferences& preferences = query.preferences;
  std::string text = declaration_text(name->symbol(), preferences.locale);
  if (preferences.markdown) {
    text = "```\n" + text + "\n```";
  }
  char separator = '\n';
  for (const Phrase& sentence : storage_of(*name->definition, query.document.compilation())) {
    text += std::exchange(separator, ' ') + sentence.in(preferences.locale);
  }
  return {
      {"contents", {{"kind", preferences.markdown ? "markdown" : "plaintext"}, {"value", text}}},
      {"range", query.document.range_of(name->span)}};
}

}  // namespace pasqal::lsp
