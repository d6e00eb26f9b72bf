#include "engine/symbol.h"

#include <array>
#include <utility>

#include "ir/program.h"

namespace pasqal {
namespace {

const Message& usual_name(Symbol::Kind kind) {
  static constexpr std::array<Message, 9> kNames{{{"program", "programa"},
                                                  {"constant", "constante"},
                                                  {"type", "tipo"},
                                                  {"variable", "variable"},
                                                  {"parameter", "parámetro"},
                                                  {"result", "resultado"},
                                                  {"field", "campo"},
                                                  {"procedure", "procedimiento"},
                                                  {"function", "función"}}};
  return kNames.at(static_cast<std::size_t>(kind));
}

}  // namespace

std::int32_t Type::words() const {
  switch (shape) {
    case Shape::Set:
      return ir::SetBounds{low, high}.words();
    case Shape::Array:
      return (high - low + 1) * element->words();
    case Shape::Record: {
      std::int32_t total = 0;
      for (const SymbolPtr& field : fields) {
        total += field->type->words();
      }
      return total;
    }
    case Shape::Unknown:
    case Shape::Scalar:
      break;
  }
  return 1;
}

TypePtr make_type(Type draft, Fingerprint origin) {
  origin.add(static_cast<int>(draft.shape)).add(draft.name).add(draft.low).add(draft.high);
  if (draft.element) {
    origin.add(draft.element->fingerprint);
  }
  for (const SymbolPtr& field : draft.fields) {
    origin.add(field->fingerprint);
  }
  draft.fingerprint = origin;
  return std::make_shared<const Type>(std::move(draft));
}

const TypePtr& unknown_type() {
  static const TypePtr kUnknown = make_type({});
  return kUnknown;
}

Fingerprint fingerprint_of(const Symbol& symbol) {
  Fingerprint fingerprint = symbol.identity;
  fingerprint.add(symbol.name).add(static_cast<int>(symbol.kind)).add(symbol.type->fingerprint);
  fingerprint.add(symbol.value).add(static_cast<int>(symbol.passing));
  if (symbol.is_subprogram()) {
    fingerprint.add(symbol.body).add(static_cast<int>(symbol.damaged));
  }
  for (const SymbolPtr& parameter : symbol.parameters) {
    fingerprint.add(parameter->fingerprint);
  }
  if (symbol.attachment) {
    fingerprint.add(symbol.attachment->fingerprint);
  }
  if (symbol.function) {
    fingerprint.add(symbol.function->fingerprint);
  }
  return fingerprint;
}

const Message& kind_name(const Symbol& symbol) {
  return symbol.kind_word != nullptr ? *symbol.kind_word : usual_name(symbol.kind);
}

Phrase kind_with_article(Symbol::Kind kind) {
  constexpr Message kMasculine{"a {0}", "un {0}"};
  constexpr Message kFeminine{"a {0}", "una {0}"};
  const bool feminine = kind == Symbol::Kind::Constant || kind == Symbol::Kind::Variable ||
                        kind == Symbol::Kind::Function;
  return {feminine ? kFeminine : kMasculine, {usual_name(kind)}};
}

}  // namespace pasqal
