#include "pcode/calc/target.h"

#include <any>
#include <utility>

#include "base/unicode.h"
#include "pcode/calc/bytecode.h"
#include "pcode/calc/machine.h"
#include "pcode/calc/messages.h"

namespace pasqal::pcode::calc {
namespace {

const Program& code_of(const ir::Program& program) {
  return std::any_cast<const Program&>(program.scopes.back().procedure->native);
}

Span source_of(const Instruction& instruction, const ir::Program& program) {
  return instruction.span.shifted(program.scopes.back().text_offset);
}

// Each column is counted from the one before, since a whole program may stand on one line.
std::vector<Position> positions_of(const ir::Program& program, const SourceText& source) {
  std::vector<Position> positions;
  Position position;
  std::uint32_t previous = 0;
  const auto characters = [&](Span span) { return count_characters(span.in(source.text())); };
  for (const Instruction& instruction : code_of(program).code) {
    const std::uint32_t offset = source_of(instruction, program).begin;
    if (source.line_of(offset) != position.line) {
      position = source.position_of(offset);
    } else if (offset >= previous) {
      position.column += characters({previous, offset});
    } else {
      position.column -= characters({offset, previous});
    }
    previous = offset;
    positions.push_back(position);
  }
  return positions;
}

class StackTarget final : public Target {
 public:
  Build build(const ir::Program& program, const SourceText& source) override {
    Build build;
    build.artifacts.push_back({".pbc", encode(code_of(program), positions_of(program, source))});
    if (build.artifacts.front().bytes.size() > kMaxSourceBytes) {
      build.diagnostics.push_back({&kTooLargeToLoad, {}, {std::to_string(kMaxSourceBytes >> 20)}});
    }
    return build;
  }

  RunResult run(const ir::Program& program, const SourceText& /*source*/,
                const RunContext& context) override {
    const Program& code = code_of(program);
    return execute(code, context, [&](Diagnostic& fault, std::size_t instruction) {
      fault.span = source_of(code.code[instruction], program);
    });
  }

  std::vector<ListingLine> listing(const ir::Program& program,
                                   const SourceText& /*source*/) override {
    std::vector<ListingLine> lines;
    for (const Instruction& instruction : code_of(program).code) {
      lines.push_back({std::to_string(lines.size()) + ": " + instruction_text(instruction),
                       program.scopes.back().procedure->name,
                       source_of(instruction, program).begin});
    }
    return lines;
  }

  // The code comes straight from the tree, with no quadruples in between.
  ir::Program optimised(const ir::Program& /*program*/) override { return {}; }

  std::vector<FrameSlot> frame(const ir::Procedure& procedure) const override {
    std::vector<FrameSlot> slots;
    slots.reserve(procedure.variables.size());
    for (const ir::Variable& variable : procedure.variables) {
      slots.push_back({variable.name, true, static_cast<std::int32_t>(slots.size())});
    }
    return slots;
  }
};

}  // namespace

std::unique_ptr<Target> make_target() {
  return std::make_unique<StackTarget>();
}

}  // namespace pasqal::pcode::calc
