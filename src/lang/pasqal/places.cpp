// The expressions that name memory: variables, fields, `p^` and `@x`.

#include <utility>

#include "base/spelling.h"
#include "engine/messages.h"
#include "engine/type_messages.h"
#include "lang/pasqal/expressions.h"
#include "lang/pasqal/names.h"
#include "lang/pasqal/semantic_messages.h"
#include "lang/pasqal/types.h"
#include "lang/pasqal/variants.h"

namespace pasqal::lang::pasqal {
namespace {

Diagnostic no_such_field(const Type& record, const Node& name) {
  Diagnostic error{&kNoSuchField, name.span(), {excerpt(record.name), excerpt(name.text())}};
  for (const SymbolPtr& field : record.fields) {
    if (!misspelling_distance(name.text(), field->name)) {
      continue;
    }
    if (error.fix) {
      error.fix.reset();
      break;
    }
    error.fix = Fix{{messages::kDidYouMean, {excerpt(field->name)}}, {{name.span(), field->name}}};
  }
  return error;
}

}  // namespace

Place Expressions::place(const Node& reference, Uses uses) {
  if (reference.is(Kind::Dereference)) {
    return pointee(reference);
  }
  return reference.is(Kind::FieldAccess) ? field(reference, uses) : variable(reference, uses);
}

Place Expressions::variable(const Node& name, Uses uses) {
  const Symbol* symbol = resolve(name, Position::Value, uses, checker_);
  if (symbol == nullptr || symbol->damaged) {
    return {};
  }
  if (!symbol->is_variable()) {
    report_wrong_kind(messages::kNotAVariable, name, *symbol, checker_);
    return {};
  }
  return {.type = symbol->type.get(), .operand = code_.variable(*symbol), .variable = symbol};
}

Place Expressions::field(const Node& access, Uses uses) {
  const Node& record_name = access.child(Field::Record);
  const Node& name = access.child(Field::Member);
  Place place = variable(record_name, uses);
  const Type& record = *place.type;
  if (record.is_unknown() || checker_.is_made_up(name)) {
    return {};
  }
  if (record.shape != Type::Shape::Record) {
    checker_.report({&messages::kWrongType,
                     record_name.span(),
                     {{kWhatPrecedes, {"."}}, kARecord, excerpt(record.name)}},
                    *place.variable, messages::kDeclaredHere);
    return {};
  }
  const Fingerprint key = checker_.key_of(name.text());
  for (std::size_t index = 0; index < record.fields.size(); ++index) {
    const Symbol& member = *record.fields[index];
    if (member.key == key) {
      checker_.mention(name.span(), member);
      place.type = member.type.get();
      place.operand.field = static_cast<std::int32_t>(index);
      return place;
    }
  }
  checker_.report(no_such_field(record, name));
  return {};
}

Place Expressions::pointee(const Node& dereference) {
  const Node& node = dereference.child(Field::Pointer);
  const Value pointer = read(place(node, kRead));
  if (!expect(pointer, node, *pointer_type(), {kWhatPrecedes, {"^"}})) {
    return {};
  }
  return {.type = integer_type().get(), .operand = pointer.operand, .is_indirect = true};
}

Value Expressions::read(const Place& place) {
  return {place.type,
          place.is_indirect ? code_.compute(ir::Opcode::Load, place.operand) : place.operand};
}

Value Expressions::address(const Node& node) {
  require(Feature::Pointers, node.children().front().span(), checker_);
  const Node& target = node.child(Field::Target);
  const Place found = place(target, kRead);
  if (found.type->is_unknown()) {
    return {};
  }
  if (*found.type != *integer_type()) {
    checker_.report({&messages::kWrongType,
                     target.span(),
                     {{kWhatFollows, {"@"}}, "`integer`", excerpt(found.type->name)}},
                    *found.variable, messages::kDeclaredHere);
    return {};
  }
  return {pointer_type().get(), address_of(found)};
}

ir::Operand Expressions::address_of(const Place& place) {
  if (place.is_indirect) {
    return place.operand;
  }
  if (place.variable != nullptr && place.variable->kind == Symbol::Kind::Result) {
    result_escaped_ = true;
  }
  return code_.compute(ir::Opcode::AddressOf, place.operand);
}

}  // namespace pasqal::lang::pasqal
