#include "interpreter/faults.h"

#include <algorithm>
#include <string>

#include "base/integers.h"
#include "base/run_messages.h"
#include "ir/printer.h"

namespace pasqal::interpreter {
namespace {

using ir::Opcode;
using std::to_string;

std::string operation_text(Opcode opcode, OperandValues values) {
  const auto binary = [&](const char* sign) {
    return to_string(values.first) + sign + to_string(values.second);
  };
  switch (opcode) {
    case Opcode::Negate:
      return "-(" + to_string(values.first) + ")";
    case Opcode::AddChecked:
      return binary(" + ");
    case Opcode::SubtractChecked:
      return binary(" - ");
    case Opcode::Multiply:
      return binary(" * ");
    default:
      return binary(" / ");
  }
}

std::vector<Phrase> arguments_of(const DiagnosticKind& kind, const ir::Procedure& procedure,
                                 const ir::Quad& quad, OperandValues values) {
  if (&kind == &messages::kOverflow) {
    const IntegerRange range = integer_range(procedure.integer_bits);
    return {operation_text(quad.opcode, values), to_string(range.lowest), to_string(range.highest)};
  }
  if (&kind == &messages::kCharacterRange) {
    return {to_string(values.first)};
  }
  if (&kind == &messages::kIndexRange) {
    const ir::Operand operand = quad.opcode == Opcode::StoreElement ? quad.result : quad.first;
    const ir::Variable& array = procedure.variables[operand.value];
    return {to_string(values.second), excerpt(array.source_name()), to_string(array.length - 1)};
  }
  if (!quad.first.is(ir::Operand::Kind::Variable)) {
    return {ir::operand_text(procedure, quad.first)};
  }
  std::string name(procedure.variables[quad.first.value].source_name());
  if (quad.opcode == Opcode::LoadElement) {
    name += "[" + to_string(values.second) + "]";
  }
  return {excerpt(name)};
}

}  // namespace

Diagnostic describe_fault(const DiagnosticKind& kind, const ir::Procedure& procedure,
                          const ir::Quad& quad, OperandValues values) {
  return {&kind, {}, arguments_of(kind, procedure, quad, values)};
}

Diagnostic out_of_memory(const ir::Procedure& main) {
  if (main.variables.empty()) {
    return {&messages::kStackOverflow};
  }
  const auto largest = std::ranges::max_element(main.variables, {}, &ir::Variable::words);
  return {&messages::kOutOfMemory,
          {},
          {to_string(kMaxWords), excerpt(largest->source_name()), to_string(largest->words())}};
}

}  // namespace pasqal::interpreter
