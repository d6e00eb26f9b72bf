#include "interpreter/target.h"

#include "interpreter/image.h"
#include "interpreter/interpreter.h"
#include "ir/printer.h"

namespace pasqal {

RunResult InterpreterTarget::run(const ir::Program& program, const SourceText& /*source*/,
                                 const RunContext& context) {
  return interpret(program, context);
}

std::vector<ListingLine> InterpreterTarget::listing(const ir::Program& program,
                                                    const SourceText& /*source*/) {
  std::vector<ListingLine> lines;
  for (const ir::Scope& scope : program.scopes) {
    const ir::Procedure& procedure = *scope.procedure;
    lines.push_back({procedure.name + ":", procedure.name});
    for (const ir::Quad& quad : procedure.quads) {
      if (quad.opcode == ir::Opcode::Label) {
        lines.push_back({"  " + ir::operand_text(procedure, quad.result) + ":", procedure.name});
      } else {
        lines.push_back({"    " + ir::quad_text(procedure, quad), procedure.name,
                         scope.text_offset + quad.span.begin});
      }
    }
  }
  return lines;
}

std::vector<FrameSlot> InterpreterTarget::frame(const ir::Procedure& procedure) const {
  std::vector<FrameSlot> slots;
  std::int32_t offset = 0;
  for (const ir::Variable& variable : procedure.variables) {
    if (procedure.owns(variable)) {
      slots.push_back({variable.name, true, offset, variable.by_reference ? 1 : variable.words()});
      offset = interpreter::grown(offset, slots.back().words);
    }
  }
  if (procedure.temporary_count > 0) {
    slots.push_back({"temporaries", false, offset, procedure.temporary_count});
  }
  return slots;
}

}  // namespace pasqal
