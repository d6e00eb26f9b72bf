#include "engine/describe.h"

#include <fmt/core.h>

namespace pasqal {
namespace {

std::string_view prefix_of(Symbol::Passing passing) {
  if (passing == Symbol::Passing::Value) {
    return "";
  }
  return passing == Symbol::Passing::Reference ? "var " : "out ";
}

std::string list_of(const std::vector<SymbolPtr>& symbols) {
  std::string list;
  for (const SymbolPtr& each : symbols) {
    list += fmt::format("{}{}{}: {}", list.empty() ? "" : ", ", prefix_of(each->passing),
                        each->name, each->type->name);
  }
  return "(" + list + ")";
}

}  // namespace

std::string structure_of(const Type& type) {
  if (!type.structure.empty()) {
    return type.structure;
  }
  switch (type.shape) {
    case Type::Shape::Set:
      return fmt::format("set of {}..{}", type.low, type.high);
    case Type::Shape::Array:
      return fmt::format("array [{}..{}] of {}", type.low, type.high, type.element->name);
    case Type::Shape::Record:
      return "record " + list_of(type.fields);
    case Type::Shape::Unknown:
    case Type::Shape::Scalar:
      break;
  }
  return type.name;
}

std::string type_text(const Symbol& symbol) {
  if (symbol.kind == Symbol::Kind::Type) {
    return structure_of(*symbol.type);
  }
  if (symbol.kind == Symbol::Kind::Function) {
    return list_of(symbol.parameters) + ": " + symbol.type->name;
  }
  if (symbol.kind == Symbol::Kind::Procedure && symbol.type->is_unknown()) {
    return list_of(symbol.parameters);
  }
  return symbol.kind == Symbol::Kind::Program ? "" : symbol.type->name;
}

std::string storage_name(const Symbol& variable) {
  const bool has_own_space = variable.type->shape == Type::Shape::Array && variable.space != 0;
  return has_own_space ? variable.name + "[]" : variable.name;
}

std::string value_text(const Symbol& constant) {
  if (constant.type->name == "boolean") {
    return constant.value != 0 ? "true" : "false";
  }
  return constant.type->is_unknown() ? "?" : std::to_string(constant.value);
}

}  // namespace pasqal
