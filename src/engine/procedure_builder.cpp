#include "engine/procedure_builder.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "engine/describe.h"

namespace pasqal {
namespace {

using ir::Operand;
using ir::Variable;

Variable variable_of_type(std::string name, std::int32_t level, const Type& type) {
  Variable variable{std::move(name), level};
  if (type.shape == Type::Shape::Set) {
    variable.set = {type.low, type.high};
  }
  if (type.shape == Type::Shape::Array) {
    variable.length = type.high - type.low + 1;
  }
  for (const SymbolPtr& field : type.fields) {
    variable.fields.push_back(field->name);
  }
  return variable;
}

Variable::Kind kind_of(const Symbol& symbol) {
  if (symbol.kind == Symbol::Kind::Parameter) {
    return Variable::Kind::Parameter;
  }
  return symbol.kind == Symbol::Kind::Result ? Variable::Kind::Result : Variable::Kind::Local;
}

template <typename Element>
std::int32_t append(std::vector<Element>& table, Element element) {
  table.push_back(std::move(element));
  return static_cast<std::int32_t>(table.size() - 1);
}

// Scratch variables are made on the way, after outer ones, but a scope's own must come first.
void move_own_variables_first(ir::Procedure& procedure) {
  const auto is_own = [&](const Variable& variable) { return procedure.owns(variable); };
  if (std::ranges::is_partitioned(procedure.variables, is_own)) {
    return;
  }
  std::vector<std::int32_t> new_index(procedure.variables.size());
  std::int32_t next_own = 0;
  auto next_outer = static_cast<std::int32_t>(std::ranges::count_if(procedure.variables, is_own));
  for (std::size_t index = 0; index < new_index.size(); ++index) {
    new_index[index] = is_own(procedure.variables[index]) ? next_own++ : next_outer++;
  }
  std::ranges::stable_partition(procedure.variables, is_own);
  for (ir::Quad& quad : procedure.quads) {
    for (Operand* operand : {&quad.first, &quad.second, &quad.result}) {
      if (operand->is(Operand::Kind::Variable)) {
        operand->value = new_index[operand->value];
      }
    }
  }
}

}  // namespace

ProcedureBuilder::ProcedureBuilder(const Checker& checker, std::int32_t integer_bits)
    : procedure_{.name = checker.scope_name(),
                 .level = checker.level(),
                 .integer_bits = integer_bits},
      text_offset_(checker.unit_span().begin) {
  procedure_.text = checker.text(checker.unit_span());
  for (const auto kind : {Symbol::Kind::Parameter, Symbol::Kind::Result, Symbol::Kind::Variable}) {
    for (const Binding& binding : checker.bindings()) {
      if (binding.symbol->kind == kind) {
        variable(*binding.symbol);
      }
    }
  }
  own_count_ = procedure_.variables.size();
}

Operand ProcedureBuilder::variable(const Symbol& symbol) {
  const auto [entry, is_new] = operands_.try_emplace(symbol.identity.value());
  if (is_new) {
    Variable variable = variable_of_type(storage_name(symbol), symbol.level, *symbol.type);
    variable.kind = kind_of(symbol);
    variable.by_reference = symbol.passing == Symbol::Passing::Reference;
    entry->second = Operand::variable(append(procedure_.variables, std::move(variable)));
  }
  return entry->second;
}

Operand ProcedureBuilder::scratch(const Type& type) {
  const auto [entry, is_new] = operands_.try_emplace(type.fingerprint.value());
  if (is_new) {
    std::string name = "$" + type.name + std::to_string(procedure_.variables.size());
    entry->second = Operand::variable(
        append(procedure_.variables, variable_of_type(std::move(name), procedure_.level, type)));
  }
  return entry->second;
}

Operand ProcedureBuilder::callee(const Symbol& subprogram) {
  const auto [entry, is_new] = operands_.try_emplace(subprogram.identity.value());
  if (is_new) {
    entry->second = Operand::callee(append(procedure_.callees, subprogram.body));
  }
  return entry->second;
}

Operand ProcedureBuilder::string(std::string_view text) {
  const auto [entry, is_new] = operands_.try_emplace(Fingerprint().add(text).value());
  if (is_new) {
    entry->second = Operand::string(append(procedure_.strings, std::string(text)));
  }
  return entry->second;
}

void ProcedureBuilder::emit(ir::Opcode opcode, Operand first, Operand second, Operand result) {
  procedure_.quads.push_back({opcode, first, second, result, span_});
  calls_ += opcode == ir::Opcode::Call ? 1 : 0;
}

Operand ProcedureBuilder::release(const Held& held) {
  if (held.calls == calls_ || !held.operand.is(Operand::Kind::Variable)) {
    return held.operand;
  }
  const Operand saved = temporary();
  procedure_.quads.insert(procedure_.quads.begin() + held.position,
                          {ir::Opcode::Copy, held.operand, {}, saved, span_});
  return saved;
}

Operand ProcedureBuilder::compute(ir::Opcode opcode, Operand first, Operand second) {
  const Operand result = temporary();
  emit(opcode, first, second, result);
  return result;
}

void ProcedureBuilder::clear_locals() {
  for (std::size_t index = 0; index < own_count_; ++index) {
    const Variable& local = procedure_.variables[index];
    const Operand operand = Operand::variable(static_cast<std::int32_t>(index));
    if (local.kind == Variable::Kind::Parameter) {
      continue;
    }
    if (local.is_scalar()) {
      copy(Operand::constant(0), operand);
    } else {
      emit(ir::Opcode::Clear, {}, {}, operand);
    }
  }
}

ir::Procedure ProcedureBuilder::finish() && {
  move_own_variables_first(procedure_);
  procedure_.quads.shrink_to_fit();
  procedure_.fingerprint = ir::fingerprint_of(procedure_);
  return std::move(procedure_);
}

}  // namespace pasqal
