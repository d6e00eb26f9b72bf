// The quadruples and the target's code, each beside the source lines that they come from.

#include <fmt/core.h>

#include <utility>

#include "base/unicode.h"
#include "ir/printer.h"
#include "views/selection.h"

namespace pasqal::views {
namespace {

constexpr Message kNoQuads{"this language has no quadruples; `show asm` lists its code\n",
                           "este lenguaje no tiene cuádruplos; `show asm` muestra su código\n"};

std::uint32_t line_of(const Selection& selection, const ir::Scope& scope, const ir::Quad& quad) {
  return selection.source().line_of(scope.text_offset + quad.span.begin);
}

Json quads_as_json(const Selection& selection, const ir::Scope& scope) {
  const ir::Procedure& procedure = *scope.procedure;
  const auto operand = [&](ir::Operand each) {
    return each.is(ir::Operand::Kind::None) ? Json() : Json(ir::operand_text(procedure, each));
  };
  Json quads = Json::array();
  for (const ir::Quad& quad : procedure.quads) {
    quads.push_back({{"op", ir::info(quad.opcode).mnemonic},
                     {"first", operand(quad.first)},
                     {"second", operand(quad.second)},
                     {"result", operand(quad.result)},
                     {"line", line_of(selection, scope, quad)}});
  }
  return {{"name", procedure.name}, {"quads", std::move(quads)}};
}

std::string quads_as_text(const Selection& selection, const ir::Scope& scope) {
  std::string text = printable(scope.procedure->name) + ":\n";
  std::uint32_t shown = 0;
  for (const ir::Quad& quad : scope.procedure->quads) {
    const std::uint32_t line = line_of(selection, scope, quad);
    if (quad.opcode != ir::Opcode::Label && std::exchange(shown, line) != line) {
      text += fmt::format("  ; {}: {}\n", line, selection.line_text(line));
    }
    text += "    " + ir::quad_text(*scope.procedure, quad) + "\n";
  }
  return text;
}

}  // namespace

std::string quads_view(const Selection& selection) {
  Compilation& compilation = selection.compilation();
  Json scopes = Json::array();
  std::string text;
  const ir::Program program = compilation.target().optimised(compilation.program());
  if (program.scopes.empty()) {
    text = Phrase(kNoQuads).in(selection.locale());
  }
  for (const ir::Scope& scope : program.scopes) {
    if (!selection.includes(scope.procedure->name)) {
      continue;
    }
    if (selection.json()) {
      scopes.push_back(quads_as_json(selection, scope));
    } else {
      text += (text.empty() ? "" : "\n") + quads_as_text(selection, scope);
    }
  }
  return selection.json() ? dump({{"scopes", std::move(scopes)}}) + "\n" : text;
}

std::string assembly_view(const Selection& selection) {
  Compilation& compilation = selection.compilation();
  Json lines = Json::array();
  std::string text;
  std::uint32_t shown = 0;
  for (const ListingLine& each :
       compilation.target().listing(compilation.program(), selection.source())) {
    if (!selection.includes(each.scope)) {
      continue;
    }
    const std::uint32_t line =
        each.source_offset ? selection.source().line_of(*each.source_offset) : 0;
    if (selection.json()) {
      lines.push_back({{"text", each.text},
                       {"scope", each.scope.empty() ? Json() : Json(each.scope)},
                       {"line", line == 0 ? Json() : Json(line)}});
      continue;
    }
    if (line != 0 && std::exchange(shown, line) != line) {
      text += fmt::format("; {}: {}\n", line, selection.line_text(line));
    }
    text += printable(each.text) + "\n";
  }
  return selection.json() ? dump({{"lines", std::move(lines)}}) + "\n" : text;
}

}  // namespace pasqal::views
