#include "ens2001/codegen/aggregates.h"

#include "ens2001/codegen/arguments.h"

namespace pasqal::ens2001 {
namespace {

using ir::Operand;

Source value_of(const Operand& operand) {
  return {operand, false};
}

Source address_of(const Operand& operand) {
  return {operand, true};
}

Source number(std::int32_t value) {
  return {Operand::constant(value), false};
}

std::int32_t size_of(const ir::SetBounds& bounds) {
  return bounds.high - bounds.low + 1;
}

// The bits of `[first..last]`, if that is a constant that a set of one word can hold.
std::optional<std::int32_t> mask_of(const Operand& first, const Operand& last,
                                    const ir::SetBounds& bounds) {
  if (bounds.words() > 1 || !first.is(Operand::Kind::Constant) ||
      !last.is(Operand::Kind::Constant)) {
    return std::nullopt;
  }
  if (first.value > last.value) {
    return 0;
  }
  if (first.value < bounds.low || last.value > bounds.high) {
    return std::nullopt;
  }
  return (2 << (last.value - bounds.low)) - (1 << (first.value - bounds.low));
}

}  // namespace

bool calls_routine(const optimiser::Body& body, const ir::Quad& quad) {
  switch (quad.opcode) {
    case ir::Opcode::Clear: {
      // A set or an array has one label, so only its first word can be named.
      const ir::Variable& variable = body.variable(quad.result);
      return variable.words() > (variable.fields.empty() ? 1 : kMostSingleWords);
    }
    case ir::Opcode::CopyArray:
      return true;
    case ir::Opcode::SetRange:
      return !mask_of(quad.first, quad.second, *body.variable(quad.result).set);
    case ir::Opcode::SetUnion:
      return body.variable(quad.result).words() > 1;
    default:
      return false;
  }
}

void Aggregates::clear(std::size_t index) {
  Operand whole = body_.steps[index].result;
  const std::int32_t words = body_.variable(whole).words();
  if (calls_routine(body_, body_.steps[index])) {
    call(Routine::Clear, index, {address_of(whole), number(words)});
    return;
  }
  for (whole.field = 0; whole.field < words; ++whole.field) {
    addressing_.store(Place::number(0), whole);
  }
}

void Aggregates::copy_array(std::size_t index) {
  const ir::Quad& quad = body_.steps[index];
  call(
      Routine::Copy, index,
      {address_of(quad.first), address_of(quad.result), number(body_.variable(quad.first).length)});
}

void Aggregates::assign_range(std::size_t index) {
  const ir::Quad& quad = body_.steps[index];
  const ir::SetBounds& bounds = *body_.variable(quad.result).set;
  if (const std::optional<std::int32_t> mask = mask_of(quad.first, quad.second, bounds)) {
    addressing_.store(Place::number(*mask), quad.result);
    return;
  }
  call(Routine::SetRange, index,
       {value_of(quad.first), value_of(quad.second), address_of(quad.result), number(bounds.low),
        number(size_of(bounds))});
}

void Aggregates::assign_union(std::size_t index) {
  const ir::Quad& quad = body_.steps[index];
  if (calls_routine(body_, quad)) {
    call(Routine::SetUnion, index,
         {address_of(quad.first), address_of(quad.second), address_of(quad.result),
          number(body_.variable(quad.result).words())});
    return;
  }
  addressing_.emit_binary(Opcode::Or, quad.first, quad.second);
  addressing_.store(kAccumulator, quad.result);
}

Test Aggregates::test_membership(std::size_t index) {
  const ir::Quad& quad = body_.steps[index];
  const ir::SetBounds& bounds = *body_.variable(quad.second).set;
  if (const std::optional<std::int32_t> mask = mask_of(quad.first, quad.first, bounds)) {
    addressing_.emit_binary(Opcode::And, quad.second, Operand::constant(*mask));
    code_.emit(Opcode::Cmp, kAccumulator, Place::number(0));
    return {Opcode::Bnz, Opcode::Bz};
  }
  Place member = addressing_.value(quad.first);
  addressing_.keeping(member, [&] {
    code_.move(addressing_.address(quad.second), Place::in(Register::IY));
    return Place{};
  });
  code_.emit(Opcode::Sub, member, Place::number(bounds.low));
  code_.move(Place::number(size_of(bounds)), Place::in(kScratch));
  code_.call(bounds.words() == 1 ? Routine::WordContains : Routine::SetContains);
  return {Opcode::Bnz, Opcode::Bz};
}

void Aggregates::call(Routine routine, std::size_t index, std::initializer_list<Source> arguments) {
  convention_.save_live_values(index);
  pass_in_registers(arguments, convention_.homes(), code_);
  if (routine == Routine::SetRange) {
    code_.move(Place::address(Symbol::SourceLine, 0), argument_place(arguments.size()));
  }
  code_.call(routine);
  convention_.restore_live_values(index);
}

}  // namespace pasqal::ens2001
