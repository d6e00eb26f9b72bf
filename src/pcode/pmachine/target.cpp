#include "pcode/pmachine/target.h"

#include <string>
#include <unordered_map>
#include <utility>

#include "base/run_messages.h"
#include "pcode/pmachine/code_format.h"
#include "pcode/pmachine/linker.h"
#include "pcode/pmachine/loader.h"
#include "pcode/pmachine/messages.h"
#include "pcode/pmachine/runner.h"

namespace pasqal::pmachine {
namespace {

struct Origin {
  const ir::Scope* scope;
  const Line* line;
};

// By instruction.
std::vector<Origin> origins_of(const ir::Program& program) {
  static constexpr Line kEnter;
  std::vector<Origin> origins{{&program.scopes.back(), &kEnter}};
  for (const ir::Scope& scope : program.scopes) {
    for (const Line& line : fragment_of(*scope.procedure).lines) {
      if (line.kind == Line::Kind::Instruction) {
        origins.push_back({&scope, &line});
      }
    }
  }
  return origins;
}

// Compiled code makes a bad address only to fail a check, or when memory has run out.
Diagnostic in_source_terms(const Origin& origin, const Machine& machine, Diagnostic fault) {
  const Line& line = *origin.line;
  if (fault.kind == &messages::kOverflow && line.purpose == Line::Purpose::Addressing) {
    return {&kMemoryFull};
  }
  if (fault.kind != &kBadAddress && fault.kind != &kFullStack) {
    return fault;
  }
  if (line.purpose == Line::Purpose::CharacterCheck) {
    return {&messages::kCharacterRange, {}, {std::to_string(machine.stack().back())}};
  }
  if (line.purpose == Line::Purpose::IndexCheck) {
    const ir::Variable& vector = origin.scope->procedure->variables[line.variable];
    return {&messages::kIndexRange,
            {},
            {std::to_string(machine.stack().back()), excerpt(vector.name),
             std::to_string(vector.length - 1)}};
  }
  return {&kMemoryFull};
}

std::string fragment_text(const ir::Procedure& procedure, const Placement& placement) {
  std::string text = heading_of(procedure) + '\n';
  for (const Line& line : fragment_of(procedure).lines) {
    text.append(line_text(line, procedure, placement)).push_back('\n');
  }
  return text;
}

class PMachineTarget final : public Target {
 public:
  Build build(const ir::Program& program, const SourceText& /*source*/) override {
    Build build;
    build.artifacts.push_back({std::string(kExtension), link(program)});
    return build;
  }

  RunResult run(const ir::Program& program, const SourceText& /*source*/,
                const RunContext& context) override {
    const std::vector<Origin> origins = origins_of(program);
    return run_code(
        load(link(program)).instructions, context,
        [&](std::int32_t at) {
          return origins[at].line->span.shifted(origins[at].scope->text_offset);
        },
        [&](const Machine& machine, Diagnostic fault) {
          return in_source_terms(origins[machine.current()], machine, std::move(fault));
        });
  }

  std::vector<ListingLine> listing(const ir::Program& program,
                                   const SourceText& /*source*/) override {
    const std::vector<Placement> placements = place_fragments(program);
    std::vector<ListingLine> lines;
    for (std::string& text : opening_lines(program, placements.back())) {
      lines.push_back({std::move(text)});
    }
    for (std::size_t index = 0; index < placements.size(); ++index) {
      const ir::Scope& scope = program.scopes[index];
      const ir::Procedure& procedure = *scope.procedure;
      lines.push_back({heading_of(procedure), procedure.name});
      // A listing is shown beside its source, so it needs no quotes from it.
      std::optional<std::uint32_t> statement;
      for (const Line& line : fragment_of(procedure).lines) {
        if (line.kind == Line::Kind::Quote) {
          statement = scope.text_offset + line.span.begin;
        } else {
          lines.push_back({line_text(line, procedure, placements[index]), procedure.name,
                           line.kind == Line::Kind::Label ? std::nullopt : statement});
        }
      }
    }
    return lines;
  }

  ir::Program optimised(const ir::Program& program) override { return program; }

  std::vector<FrameSlot> frame(const ir::Procedure& procedure) const override {
    std::vector<FrameSlot> slots{{.name = "caller's base", .offset = 0},
                                 {.name = "saved display entries", .offset = 1},
                                 {.name = "return address", .offset = 2}};
    const std::vector<std::int32_t> offsets = frame_offsets(procedure);
    for (std::size_t index = 0; index + 1 < offsets.size(); ++index) {
      const ir::Variable& variable = procedure.variables[index];
      slots.push_back(
          {variable.name, true, offsets[index], variable.by_reference ? 1 : variable.words()});
    }
    return slots;
  }

 private:
  struct Written {
    std::shared_ptr<const ir::Procedure> procedure;  // Keeps the key's address from being reused.
    Placement placement;
    std::string text;
  };

  std::string link(const ir::Program& program) {
    std::vector<Placement> placements = place_fragments(program);
    std::string text;
    for (const std::string& line : opening_lines(program, placements.back())) {
      text.append(line).push_back('\n');
    }
    auto before = std::exchange(written_, {});
    for (std::size_t index = 0; index < placements.size(); ++index) {
      const auto& procedure = program.scopes[index].procedure;
      Written written = std::move(before[procedure.get()]);
      if (!written.procedure || written.placement != placements[index]) {
        written = {procedure, placements[index], fragment_text(*procedure, placements[index])};
      }
      text += written.text;
      written_[procedure.get()] = std::move(written);
    }
    return text;
  }

  std::unordered_map<const ir::Procedure*, Written> written_;
};

}  // namespace

std::unique_ptr<Target> make_target() {
  return std::make_unique<PMachineTarget>();
}

}  // namespace pasqal::pmachine
