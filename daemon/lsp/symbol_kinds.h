#pragma once

#include <string_view>

#include "engine/symbol.h"

namespace pasqal::lsp {

// The protocol has three lists of kinds. This is a symbol's place in each.
struct SymbolKinds {
  int outline;             // `SymbolKind`
  int completion;          // `CompletionItemKind`
  std::string_view token;  // `SemanticTokenTypes`
};

constexpr SymbolKinds kinds_of(Symbol::Kind kind) {
  switch (kind) {
    case Symbol::Kind::Program:
      return {.outline = 2, .completion = 9, .token = "namespace"};
    case Symbol::Kind::Constant:
      return {.outline = 14, .completion = 21, .token = "variable"};
    case Symbol::Kind::Type:
      return {.outline = 23, .completion = 22, .token = "type"};
    case Symbol::Kind::Parameter:
      return {.outline = 13, .completion = 6, .token = "parameter"};
    case Symbol::Kind::Field:
      return {.outline = 8, .completion = 5, .token = "property"};
    case Symbol::Kind::Procedure:
    case Symbol::Kind::Function:
      return {.outline = 12, .completion = 3, .token = "function"};
    case Symbol::Kind::Variable:
    case Symbol::Kind::Result:
      break;
  }
  return {.outline = 13, .completion = 6, .token = "variable"};
}

}  // namespace pasqal::lsp
