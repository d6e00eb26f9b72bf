#include "pcode/pmachine/linker.h"

#include <string_view>
#include <unordered_map>

#include "base/diagnostic.h"
#include "pcode/pmachine/code_format.h"

namespace pasqal::pmachine {
namespace {

using Numbers = std::unordered_map<std::string_view, std::int32_t>;

constexpr std::string_view kLabelPrefix = "L";
constexpr std::size_t kRemarkColumn = 14;

// The offsets of a scope's own variables by name, worked out when a nested one first asks.
class Frames {
 public:
  explicit Frames(const ir::Program& program) : program_(program) {}

  std::int32_t offset_of(const ir::Variable& variable, std::int32_t user) {
    std::int32_t owner = user;
    while (!program_.scopes[owner].procedure->owns(variable)) {
      owner = program_.scopes[owner].parent;
    }
    const auto [frame, is_new] = frames_.try_emplace(owner);
    if (is_new) {
      const ir::Procedure& procedure = *program_.scopes[owner].procedure;
      const std::vector<std::int32_t> offsets = frame_offsets(procedure);
      for (std::size_t index = 0; index + 1 < offsets.size(); ++index) {
        frame->second[procedure.variables[index].name] = offsets[index];
      }
    }
    return frame->second.at(variable.name);
  }

 private:
  const ir::Program& program_;
  std::unordered_map<std::int32_t, Numbers> frames_;
};

std::string remark_on(const Line& line, const ir::Procedure& procedure) {
  if (line.purpose == Line::Purpose::IndexCheck) {
    return "trap: index outside " + procedure.variables[line.variable].name;
  }
  if (line.purpose == Line::Purpose::CharacterCheck) {
    return "trap: no such character";
  }
  if (line.instruction.opcode == Opcode::Call) {
    return procedure.callees[line.instruction.target];
  }
  return line.variable == Line::kNoVariable ? "" : procedure.variables[line.variable].name;
}

Instruction placed(const Line& line, const Placement& placement) {
  Instruction instruction = line.instruction;
  if (instruction.opcode == Opcode::Call) {
    instruction.target = placement.entries[instruction.target];
  } else {
    instruction.target += placement.first_label;
  }
  if (instruction.opcode == Opcode::Address && line.variable != Line::kNoVariable) {
    instruction.numbers[1] += placement.offsets[line.variable];
  }
  return instruction;
}

}  // namespace

std::vector<Placement> place_fragments(const ir::Program& program) {
  std::vector<Placement> placements;
  Numbers entries;
  std::int32_t next_label = 0;
  for (const ir::Scope& scope : program.scopes) {
    const Fragment& fragment = fragment_of(*scope.procedure);
    placements.push_back({next_label, frame_offsets(*scope.procedure)});
    entries[scope.procedure->name] = next_label + fragment.entry;
    next_label += fragment.label_count;
  }
  Frames frames(program);
  for (std::int32_t index = 0; index < std::ssize(placements); ++index) {
    const ir::Procedure& procedure = *program.scopes[index].procedure;
    std::vector<std::int32_t>& offsets = placements[index].offsets;
    offsets.pop_back();
    while (offsets.size() < procedure.variables.size()) {
      offsets.push_back(frames.offset_of(procedure.variables[offsets.size()], index));
    }
    for (const std::string& callee : procedure.callees) {
      placements[index].entries.push_back(entries.at(callee));
    }
  }
  return placements;
}

std::vector<std::string> opening_lines(const ir::Program& program, const Placement& main) {
  const Fragment& fragment = fragment_of(*program.scopes.back().procedure);
  const Instruction enter{.opcode = Opcode::Enter, .target = main.first_label + fragment.entry};
  return {std::string(kGeneratedMark), "\t" + instruction_text(enter, kLabelPrefix)};
}

std::string heading_of(const ir::Procedure& procedure) {
  return "; ---- " + procedure.name;
}

std::string line_text(const Line& line, const ir::Procedure& procedure,
                      const Placement& placement) {
  if (line.kind == Line::Kind::Quote) {
    return "; " + excerpt(line.span.in(procedure.text)).in(Locale::English);
  }
  const Instruction instruction = placed(line, placement);
  if (line.kind == Line::Kind::Label) {
    return std::string(kLabelPrefix) + std::to_string(instruction.target) + ":";
  }
  std::string text = "\t" + instruction_text(instruction, kLabelPrefix);
  if (const std::string remark = remark_on(line, procedure); !remark.empty()) {
    text.resize(std::max(text.size(), kRemarkColumn), ' ');
    text.append(" ; ").append(remark);
  }
  return text;
}

}  // namespace pasqal::pmachine
