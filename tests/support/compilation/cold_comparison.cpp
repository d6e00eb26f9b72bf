#include "support/compilation/cold_comparison.h"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "ir/printer.h"

namespace pasqal::test_support {
namespace {

auto contents(const ir::Scope& scope) {
  const ir::Procedure& procedure = *scope.procedure;
  return std::tie(scope.parent, scope.text_offset, procedure.name, procedure.level,
                  procedure.variables, procedure.callees, procedure.strings,
                  procedure.temporary_count, procedure.label_count, procedure.quads, procedure.text,
                  procedure.fingerprint);
}

std::string describe(const ir::Scope& scope) {
  const ir::Procedure& procedure = *scope.procedure;
  std::string text = fmt::format("{} at {}, parent {}, fingerprint {:x}\n", procedure.name,
                                 scope.text_offset, scope.parent, procedure.fingerprint.value());
  for (const ir::Quad& quad : procedure.quads) {
    text += fmt::format("  {}  [{}, {})\n", ir::quad_text(procedure, quad), quad.span.begin,
                        quad.span.end);
  }
  return text;
}

std::string contrast(std::string_view what, std::string_view warm, std::string_view cold) {
  return fmt::format("{} differ.\n--- incremental\n{}\n--- cold\n{}\n", what, warm, cold);
}

std::optional<std::string> difference(const ir::Program& warm, const ir::Program& cold) {
  if (warm.scopes.size() != cold.scopes.size()) {
    return "The programs differ in their number of scopes.";
  }
  for (std::size_t index = 0; index < warm.scopes.size(); ++index) {
    if (contents(warm.scopes[index]) != contents(cold.scopes[index])) {
      return contrast("Quadruples", describe(warm.scopes[index]), describe(cold.scopes[index]));
    }
  }
  return std::nullopt;
}

std::optional<std::string> difference(const Build& warm, const Build& cold) {
  if (warm.diagnostics != cold.diagnostics || warm.artifacts.size() != cold.artifacts.size()) {
    return "The builds differ in their diagnostics or their number of outputs.";
  }
  const auto [ours, theirs] = std::ranges::mismatch(warm.artifacts, cold.artifacts);
  if (ours == warm.artifacts.end()) {
    return std::nullopt;
  }
  constexpr std::size_t kContext = 300;
  const std::size_t at =
      std::ranges::mismatch(ours->bytes, theirs->bytes).in1 - ours->bytes.begin();
  const std::size_t from = at - std::min(at, kContext);
  return contrast("Outputs", ours->bytes.substr(from, 2 * kContext),
                  theirs->bytes.substr(from, 2 * kContext));
}

}  // namespace

std::string describe_diagnostics(const Compilation& compilation) {
  std::string text;
  for (const Diagnostic& diagnostic : compilation.diagnostics()) {
    const Position position = compilation.source().position_of(diagnostic.span.begin);
    text += fmt::format("{}:{}: {}: {}\n", position.line, position.column, diagnostic.kind->code,
                        diagnostic.message().in(Locale::English));
  }
  return text;
}

std::optional<std::string> difference_from_cold(Compilation& warm, const std::string& bytes) {
  Compilation cold(warm.language(), warm.options());
  cold.update(bytes);
  if (warm.diagnostics() != cold.diagnostics() || warm.error_count() != cold.error_count() ||
      warm.warning_count() != cold.warning_count()) {
    return contrast("Diagnostics (or their notes or fixes)", describe_diagnostics(warm),
                    describe_diagnostics(cold));
  }
  if (warm.scope_count() != cold.scope_count()) {
    return contrast("Scope counts", std::to_string(warm.scope_count()),
                    std::to_string(cold.scope_count()));
  }
  if (cold.error_count() == 0) {
    if (auto found = difference(warm.program(), cold.program())) {
      return found;
    }
  }
  return difference(warm.build(), cold.build());
}

}  // namespace pasqal::test_support
