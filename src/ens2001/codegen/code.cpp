#include "ens2001/codegen/code.h"

#include <algorithm>

namespace pasqal::ens2001 {

const Place* Instruction::destination() const {
  const Form& form = form_of(opcode);
  if (form.second == Role::Destination) {
    return &second;
  }
  return form.first == Role::Destination ? &first : nullptr;
}

Registers Instruction::written() const {
  if (const Place* place = destination()) {
    return place->is_register() ? bit(place->reg) : 0;
  }
  const bool computes = second.mode != Mode::None && opcode != Opcode::Cmp;
  return computes ? bit(Register::A) : 0;
}

void Code::check_stack(std::int32_t words) {
  const auto needed = std::min<std::int32_t>(words, kLastAddress);
  move(Place::number(needed), Place::in(kScratch));
  note("words of stack needed");
  call(Routine::CheckStack);
}

void Code::check_stack_limit() {
  emit(Opcode::Cmp, kStackPointer, Place::address(Symbol::StackLimit, 0));
  note("room for another call?");
  emit(Opcode::Bc,
       Place::memory(Symbol::Routine, static_cast<std::int32_t>(Routine::StackOverflow)));
}

void Code::grow_stack(std::int32_t words) {
  emit(Opcode::Sub, kStackPointer, Place::number(words));
  note("room for the frame");
  move(kAccumulator, kStackPointer);
}

void Code::shrink_stack(std::int32_t words) {
  const Place scratch = Place::in(kScratch);
  if (words <= kMostSingleWords) {
    for (std::int32_t word = 0; word < words; ++word) {
      emit(Opcode::Pop, scratch);
    }
    return;
  }
  move(kAccumulator, scratch);
  emit(Opcode::Add, kStackPointer, Place::number(words));
  move(kAccumulator, kStackPointer);
  move(scratch, kAccumulator);
}

}  // namespace pasqal::ens2001
