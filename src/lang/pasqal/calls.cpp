#include <ranges>
#include <string>
#include <vector>

#include "engine/messages.h"
#include "engine/type_messages.h"
#include "lang/pasqal/expressions.h"
#include "lang/pasqal/names.h"
#include "lang/pasqal/semantic_messages.h"
#include "lang/pasqal/types.h"

namespace pasqal::lang::pasqal {
namespace {

bool is_inside(std::string_view scope, std::string_view outer) {
  return scope.starts_with(outer) && (scope.size() == outer.size() || scope[outer.size()] == '.');
}

bool is_reference(const Node& node) {
  return node.is(Kind::Identifier) || node.is(Kind::FieldAccess) || node.is(Kind::Dereference);
}

}  // namespace

Value Expressions::call(const Node& node, bool wants_value) {
  const Node& name = node.child(Field::Name);
  const std::vector<const Node*> arguments = node.all(Field::Argument);
  const Symbol* subprogram = callee(name, wants_value);
  if (subprogram != nullptr && subprogram->parameters.size() != arguments.size()) {
    const Phrase wanted = messages::count_of_arguments(subprogram->parameters.size());
    checker_.report({&messages::kArgumentCount,
                     node.span(),
                     {excerpt(name.text()), wanted, std::to_string(arguments.size())}},
                    *subprogram, messages::kDeclaredHere);
    subprogram = nullptr;
  }
  if (subprogram == nullptr) {
    for (const Node* each : arguments) {
      check_alone(*each);
    }
    return {};
  }
  pass_arguments(*subprogram, arguments);
  result_escaped_ = result_escaped_ || subprogram->level == checker_.level();
  const ir::Operand result = wants_value ? code_.temporary() : ir::Operand();
  code_.emit(ir::Opcode::Call, code_.callee(*subprogram), {}, result);
  return {subprogram->type.get(), result};
}

const Symbol* Expressions::callee(const Node& name, bool wants_value) {
  // A subprogram that only calls itself is still unused.
  const Symbol* symbol = checker_.find(name.text());
  const bool recursive = symbol != nullptr && is_inside(checker_.scope_name(), symbol->body);
  symbol = resolve(name, Position::Callee, recursive ? Uses() : kRead, checker_);
  if (symbol != nullptr && symbol->function) {
    symbol = symbol->function.get();
  }
  if (symbol == nullptr || symbol->damaged) {
    return nullptr;
  }
  if (!symbol->is_subprogram()) {
    report_wrong_kind(messages::kNotCallable, name, *symbol, checker_);
    return nullptr;
  }
  if (wants_value != (symbol->kind == Symbol::Kind::Function)) {
    report_wrong_kind(wants_value ? kProcedureAsValue : kFunctionAsStatement, name, *symbol,
                      checker_);
    return nullptr;
  }
  return symbol;
}

void Expressions::pass_arguments(const Symbol& subprogram, std::span<const Node* const> arguments) {
  std::vector<ProcedureBuilder::Held> held;
  held.reserve(arguments.size());
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    held.push_back(code_.hold(argument(*arguments[index], *subprogram.parameters[index])));
  }
  for (ProcedureBuilder::Held& each : std::views::reverse(held)) {
    each.operand = code_.release(each);
  }
  for (const ProcedureBuilder::Held& each : held) {
    code_.emit(ir::Opcode::Argument, each.operand);
  }
}

ir::Operand Expressions::argument(const Node& node, const Symbol& parameter) {
  const Type& wanted = *parameter.type;
  const auto report_type = [&](const Type& given) {
    checker_.report({&messages::kArgumentType,
                     node.span(),
                     {excerpt(parameter.name), excerpt(wanted.name), excerpt(given.name)}},
                    parameter, messages::kParameterHere);
  };
  if (parameter.passing == Symbol::Passing::Value) {
    const Value given = value(node);
    if (!fits(*given.type, wanted)) {
      report_type(*given.type);
    }
    return given.operand;
  }
  const Symbol* named = node.is(Kind::Identifier) ? checker_.find(node.text()) : nullptr;
  if (!is_reference(node) || (named != nullptr && !named->is_variable())) {
    checker_.report({&kArgumentNotVariable, node.span(), {excerpt(parameter.name)}}, parameter,
                    messages::kParameterHere);
    check_alone(node);
    return {};
  }
  const Place given = place(node, kRead);
  if (*given.type != wanted && !given.type->is_unknown() && !wanted.is_unknown()) {
    report_type(*given.type);
  }
  return address_of(given);
}

}  // namespace pasqal::lang::pasqal
