#include "lang/yisiel/calls.h"

#include <string>
#include <vector>

#include "engine/messages.h"
#include "engine/type_messages.h"
#include "lang/yisiel/expressions.h"
#include "lang/yisiel/messages.h"
#include "lang/yisiel/names.h"

namespace pasqal::lang::yisiel {
namespace {

using ir::Opcode;
using ir::Operand;

// Whether the arguments can be matched with the parameters.
bool check_count(const Node& call, const Symbol& procedure, std::size_t given, Checker& checker) {
  if (procedure.damaged || checker.is_damaged(call.span())) {
    return false;
  }
  if (given != procedure.parameters.size()) {
    checker.report(
        {&messages::kArgumentCount,
         call.span(),
         {excerpt(procedure.name), messages::count_of_arguments(procedure.parameters.size()),
          std::to_string(given)}},
        procedure, messages::kDeclaredHere);
  }
  return given == procedure.parameters.size();
}

Operand address_of(const Place& place, const Node& argument, Body& body) {
  const Operand address = body.temporary();
  body.code().locate(argument.span());
  body.code().emit(place.is_cell() ? Opcode::ElementAddress : Opcode::AddressOf, place.variable,
                   place.index, address);
  return address;
}

}  // namespace

void lower_call(const Node& call, Body& body) {
  Checker& checker = body.checker();
  const Symbol* procedure = resolve(call.child(Field::Name), Space::Procedure, kRead, checker);
  const std::vector<const Node*> arguments = call.all(Field::Argument);
  if (procedure == nullptr || !check_count(call, *procedure, arguments.size(), checker)) {
    for (const Node* argument : arguments) {
      lower_expression(*argument, body);
    }
    return;
  }
  std::vector<Operand> passed;
  std::vector<Place> results;
  for (const Node* argument : arguments) {
    const Symbol& parameter = *procedure->parameters[passed.size()];
    const bool is_out = parameter.passing == Symbol::Passing::CopyOut;
    if (is_out && (argument->is(Kind::Identifier) || argument->is(Kind::Element))) {
      results.push_back(lower_place(*argument, kWritten, body));
      passed.push_back(address_of(results.back(), *argument, body));
      continue;
    }
    if (is_out) {
      checker.report({&kOutArgument, argument->span(), {excerpt(parameter.name)}}, *procedure,
                     messages::kDeclaredHere);
    }
    passed.push_back(lower_expression(*argument, body));
  }
  body.code().locate(call.span());
  for (const Operand argument : passed) {
    body.code().emit(Opcode::Argument, argument);
  }
  body.code().emit(Opcode::Call, body.code().callee(*procedure));
  for (const Place& result : results) {
    if (!result.is_cell()) {
      body.note_value(result.variable);
    }
  }
}

}  // namespace pasqal::lang::yisiel
