#include "ir/printer.h"

#include "base/unicode.h"

namespace pasqal::ir {
namespace {

constexpr std::uint32_t kColumnWidth = 12;

std::string quoted(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '"' || c == '\\') {
      escaped += {'\\', c};
    } else if (c == '\n') {
      escaped += "\\n";
    } else if (c == '\t') {
      escaped += "\\t";
    } else {
      escaped += c;
    }
  }
  return '"' + printable(escaped) + '"';
}

std::string variable_text(const Variable& variable, std::int32_t field) {
  if (field == Operand::kNoField) {
    return variable.name;
  }
  return variable.name + '.' + variable.fields[field];
}

// A cell too wide for its column still ends in a space.
std::string padded(std::string cell) {
  const std::uint32_t width = count_characters(cell);
  cell.append(width < kColumnWidth ? kColumnWidth - width : 1, ' ');
  return cell;
}

}  // namespace

std::string operand_text(const Procedure& procedure, Operand operand) {
  switch (operand.kind) {
    case Operand::Kind::None:
      break;
    case Operand::Kind::Constant:
      return std::to_string(operand.value);
    case Operand::Kind::Temporary:
      return "%t" + std::to_string(operand.value);
    case Operand::Kind::Variable:
      return variable_text(procedure.variables[operand.value], operand.field);
    case Operand::Kind::Label:
      return "L" + std::to_string(operand.value);
    case Operand::Kind::Callee:
      return procedure.callees[operand.value];
    case Operand::Kind::Literal:
      return printable(procedure.literals[operand.value].text);
    case Operand::Kind::String:
      return quoted(procedure.strings[operand.value]);
  }
  return {};
}

std::string quad_text(const Procedure& procedure, const Quad& quad) {
  const auto cell = [&](Operand operand) {
    return operand.is(Operand::Kind::None) ? "_" : operand_text(procedure, operand);
  };
  return padded(std::string(info(quad.opcode).mnemonic)) + padded(cell(quad.first)) +
         padded(cell(quad.second)) + cell(quad.result);
}

}  // namespace pasqal::ir
