#include "engine/unused_names.h"

namespace pasqal {
namespace {

const DiagnosticKind* warning_if_unused(const Symbol& symbol) {
  if (symbol.kind == Symbol::Kind::Variable) {
    return &messages::kUnusedVariable;
  }
  if (symbol.kind == Symbol::Kind::Parameter) {
    return &messages::kUnusedParameter;
  }
  return symbol.is_subprogram() ? &messages::kUnusedSubprogram : nullptr;
}

}  // namespace

void warn_of_unused_names(Checker& checker) {
  // Beside an error, a name may seem unused only because its use is misspelt.
  if (checker.has_errors() || checker.is_damaged(checker.unit_span())) {
    return;
  }
  for (const auto& [symbol, span, uses] : checker.bindings()) {
    const DiagnosticKind* unused = warning_if_unused(*symbol);
    if (unused != nullptr && !uses.any()) {
      checker.report({unused, span, {excerpt(symbol->name)}});
    }
  }
}

}  // namespace pasqal
