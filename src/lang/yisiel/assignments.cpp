#include "lang/yisiel/assignments.h"

#include <string>
#include <vector>

#include "lang/yisiel/expressions.h"
#include "lang/yisiel/messages.h"

namespace pasqal::lang::yisiel {
namespace {

using ir::Operand;

// Keeps a variable's value from the stores that come before its own.
Operand saved(Operand value, const Node& source, Body& body) {
  if (!value.is(Operand::Kind::Variable)) {
    return value;
  }
  const Operand copy = body.temporary();
  body.code().locate(source.span());
  body.code().copy(value, copy);
  return copy;
}

void store(Operand value, const Place& place, const Node& target, Body& body) {
  body.code().locate(target.span());
  if (place.is_cell()) {
    body.code().emit(ir::Opcode::StoreElement, value, place.index, place.variable);
    return;
  }
  if (value != place.variable) {
    body.code().copy(value, place.variable);
  }
  body.note_value(place.variable);
}

}  // namespace

void lower_assignment(const Node& assignment, Body& body) {
  const std::vector<const Node*> targets = assignment.all(Field::Target);
  const std::vector<const Node*> sources = assignment.all(Field::Value);
  if (targets.size() == 1 && sources.size() == 1 && targets[0]->is(Kind::Identifier)) {
    const Place place = lower_place(*targets[0], kWritten, body);
    store(lower_expression(*sources[0], body, place.variable), place, *targets[0], body);
    return;
  }
  std::vector<Operand> values;
  for (const Node* source : sources) {
    const Operand value = lower_expression(*source, body);
    values.push_back(values.empty() ? value : saved(value, *source, body));
  }
  std::vector<Place> places;
  for (const Node* target : targets) {
    Place place = lower_place(*target, kWritten, body);
    place.index = places.empty() ? place.index : saved(place.index, *target, body);
    places.push_back(place);
  }
  if (places.size() == values.size()) {
    for (std::size_t index = 0; index < places.size(); ++index) {
      store(values[index], places[index], *targets[index], body);
    }
  } else if (!body.checker().is_damaged(assignment.span())) {
    body.checker().report({&kAssignmentCount,
                           assignment.child(Field::Operator).span(),
                           {std::to_string(places.size()), std::to_string(values.size())}});
  }
}

}  // namespace pasqal::lang::yisiel
