#include "ens2001/codegen/addressing.h"

#include <algorithm>
#include <cstdlib>

#include "ens2001/codegen/frame.h"

namespace pasqal::ens2001 {
namespace {

using Kind = ir::Operand::Kind;

// Longer chains are walked by a loop, so that code size does not grow with nesting.
constexpr std::int32_t kMostInlineLinks = 4;

bool is_near(std::int32_t offset) {
  return offset >= -128 && offset <= 127;
}

std::int32_t distance_of(std::int32_t field) {
  return std::max(field, 0);
}

}  // namespace

Place Addressing::pointee(const Place& pointer, std::int32_t offset) {
  if (pointer.is_register() && offset == 0) {
    return Place::at(pointer.reg);
  }
  if (!is_near(offset)) {
    code_.emit(Opcode::Add, pointer, Place::number(offset));
    return Place::at(Register::A);
  }
  if (pointer == kFramePointer) {
    return Place::indexed(Register::IX, offset);
  }
  code_.move(pointer, Place::in(Register::IY));
  return Place::indexed(Register::IY, offset);
}

Place Addressing::frame(std::int32_t links) {
  if (links > kMostInlineLinks) {
    code_.move(Place::number(links), Place::in(Register::R8));
    code_.call(Routine::OuterFrame);
    return Place::in(Register::IY);
  }
  Register base = Register::IX;
  for (std::int32_t link = 0; link < links; ++link) {
    code_.move(Place::indexed(base, kStaticLinkOffset), Place::in(Register::IY));
    base = Register::IY;
  }
  return Place::in(base);
}

Place Addressing::own_word(const Home& home, std::int32_t field) {
  if (home.place.mode == Mode::IndexedX) {
    const Place base = frame(home.links);
    const std::int32_t offset = home.place.value + distance_of(field);
    return is_near(offset) ? Place::indexed(base.reg, offset) : pointee(base, offset);
  }
  Place place = home.place;
  if (field > 0) {
    place.field = field;
  }
  return place;
}

Place Addressing::value(const ir::Operand& operand) {
  if (operand.is(Kind::Constant)) {
    return Place::number(operand.value);
  }
  const Home& home = homes_.of(operand);
  if (home.indirect) {
    return pointee(own_word(home, 0), distance_of(operand.field));
  }
  return own_word(home, operand.field);
}

Place Addressing::address(const ir::Operand& operand) {
  const Home& home = homes_.of(operand);
  if (!home.indirect && home.place.mode == Mode::Memory) {
    Place label = own_word(home, operand.field);
    label.mode = Mode::Immediate;
    return label;
  }
  const Place base = home.indirect ? own_word(home, 0) : frame(home.links);
  const std::int32_t offset = distance_of(operand.field) + (home.indirect ? 0 : home.place.value);
  if (offset == 0) {
    return base;
  }
  code_.emit(Opcode::Add, base, Place::number(offset));
  return kAccumulator;
}

Place Addressing::fetch(const Source& source) {
  const Place place = source.address ? address(source.operand) : value(source.operand);
  if (source.addend == 0) {
    return place;
  }
  code_.emit(source.addend > 0 ? Opcode::Add : Opcode::Sub, place,
             Place::number(std::abs(source.addend)));
  return kAccumulator;
}

bool Addressing::is_direct(const ir::Operand& operand) const {
  Code trial;
  Addressing(homes_, trial).value(operand);
  return trial.instructions.empty();
}

Registers Addressing::registers_of(const ir::Operand& operand) const {
  return operand.is(Kind::Constant) ? 0 : homes_.of(operand).place.registers();
}

void Addressing::rescue(Place& held, std::size_t start) {
  std::vector<Instruction>& instructions = code_.instructions;
  Registers changed = 0;
  for (std::size_t index = start; index < instructions.size(); ++index) {
    const Instruction& instruction = instructions[index];
    changed |= instruction.opcode == Opcode::Call ? bit(Register::IY) : instruction.written();
  }
  if ((held.registers() & changed) != 0) {
    const Instruction copy{Opcode::Move, held, Place::in(kScratch), code_.span};
    instructions.insert(instructions.begin() + static_cast<std::ptrdiff_t>(start), copy);
    held = copy.second;
  }
}

void Addressing::emit_binary(Opcode opcode, const ir::Operand& left, const ir::Operand& right) {
  // What is already in A comes first: reaching the other operand may overwrite it.
  if ((registers_of(right) & bit(Register::A)) != 0) {
    Place second = value(right);
    const Place first = keeping(second, [&] { return value(left); });
    code_.emit(opcode, first, second);
    return;
  }
  Place first = value(left);
  const Place second = keeping(first, [&] { return value(right); });
  code_.emit(opcode, first, second);
}

void Addressing::store(Place from, const ir::Operand& to) {
  const Place destination = keeping(from, [&] { return value(to); });
  code_.move(from, destination);
}

}  // namespace pasqal::ens2001
