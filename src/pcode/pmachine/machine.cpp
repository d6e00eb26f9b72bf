#include "pcode/pmachine/machine.h"

#include <ostream>
#include <string>
#include <utility>

#include "base/program_input.h"
#include "base/run_messages.h"
#include "pcode/pmachine/messages.h"

namespace pasqal::pmachine {
namespace {

constexpr std::size_t kMostStackValues = std::size_t{1} << 20;

struct Trap {
  Diagnostic fault;
};

[[noreturn]] void trap(const DiagnosticKind& kind,
                       std::initializer_list<std::int64_t> numbers = {}) {
  Diagnostic fault{&kind};
  for (const std::int64_t number : numbers) {
    fault.arguments.emplace_back(std::to_string(number));
  }
  throw Trap{std::move(fault)};
}

[[noreturn]] void overflow(Opcode opcode, std::int64_t x, std::int64_t y) {
  constexpr std::string_view kSigns = "+-*/%";
  const char sign = kSigns.at(static_cast<int>(opcode) - static_cast<int>(Opcode::Add));
  const std::string operation = std::to_string(x) + ' ' + sign + ' ' + std::to_string(y);
  throw Trap{{&messages::kOverflow,
              {},
              {operation, std::to_string(kValues.lowest), std::to_string(kValues.highest)}}};
}

Machine::Cell checked(Opcode opcode, std::int64_t x, std::int64_t y) {
  if (divides(opcode) && y == 0) {
    trap(messages::kDivisionByZero);
  }
  const std::int64_t result = evaluate(opcode, x, y);
  if (!kValues.contains(result)) {
    overflow(opcode, x, y);
  }
  return static_cast<Machine::Cell>(result);
}

}  // namespace

inline void Machine::push(Cell value) {
  if (stack_.size() == kMostStackValues) {
    trap(kFullStack, {kMostStackValues});
  }
  stack_.push_back(value);
}

inline Machine::Cell Machine::pop() {
  if (stack_.empty()) {
    trap(kEmptyStack);
  }
  const Cell value = stack_.back();
  stack_.pop_back();
  return value;
}

inline Machine::Cell& Machine::cell(std::int64_t address) {
  if (address < 0 || address >= kMemoryCells) {
    trap(kBadAddress, {address});
  }
  return memory_[address];
}

inline void Machine::store(Cell address, Cell value) {
  cell(address) = value;
  last_stored_ = address;
}

inline Machine::Cell Machine::address_in_frame(std::int32_t levels, std::int32_t offset) const {
  if (levels < 0 || levels >= std::ssize(display_)) {
    trap(kBadLevel, {levels, std::ssize(display_)});
  }
  const std::int64_t address = std::int64_t{display_[display_.size() - 1 - levels]} + offset;
  if (!kValues.contains(address)) {
    trap(kBadAddress, {address});
  }
  return static_cast<Cell>(address);
}

inline void Machine::compute(Opcode opcode) {
  const Cell y = pop();
  const Cell x = pop();
  push(checked(opcode, x, y));
}

inline void Machine::execute(const Instruction& instruction) {
  const auto [first, second] = instruction.numbers;
  switch (instruction.opcode) {
    case Opcode::Enter:
      base_ = 0;
      display_ = {0};
      calls_.clear();
      next_ = instruction.target;
      break;
    case Opcode::Leave:
      ended_ = true;
      break;
    case Opcode::Call:
      call(instruction);
      break;
    case Opcode::Return:
      return_to_caller();
      break;
    case Opcode::Jump:
      next_ = instruction.target;
      break;
    case Opcode::JumpIfTrue:
    case Opcode::JumpIfFalse:
      if ((pop() != 0) == (instruction.opcode == Opcode::JumpIfTrue)) {
        next_ = instruction.target;
      }
      break;
    case Opcode::Constant:
      push(first);
      break;
    case Opcode::Address:
      push(address_in_frame(first, second));
      break;
    case Opcode::Load:
      push(cell(pop()));
      break;
    case Opcode::Store: {
      const Cell value = pop();
      store(pop(), value);
      break;
    }
    case Opcode::StoreInverse: {
      const Cell address = pop();
      store(address, pop());
      break;
    }
    case Opcode::Negate:
      push(checked(Opcode::Subtract, 0, pop()));
      break;
    case Opcode::Not:
      push(pop() == 0 ? 1 : 0);
      break;
    case Opcode::Read:
      read(first == kAsCharacter);
      break;
    case Opcode::Write:
      write(first == kAsCharacter);
      break;
    case Opcode::Duplicate:
      push(pop());
      push(stack_.back());
      break;
    case Opcode::Pop:
      pop();
      break;
    case Opcode::Swap: {
      const Cell top = pop();
      const Cell below = pop();
      push(top);
      push(below);
      break;
    }
    case Opcode::Nothing:
      break;
    default:
      compute(instruction.opcode);
  }
}

void Machine::advance(std::uint64_t count) {
  try {
    for (; count > 0 && !ended_; --count) {
      if (next_ < 0 || next_ >= std::ssize(code_)) {
        trap(kOutsideCode, {next_});
      }
      current_ = next_++;
      ++steps_;
      execute(code_[current_]);
    }
  } catch (Trap& caught) {
    fault_ = std::move(caught.fault);
    ended_ = true;
  }
}

void Machine::read(bool as_character) {
  const Cell address = pop();
  cell(address);  // A bad address fails without waiting for input.
  Input input = as_character ? read_character(context_) : read_integer(context_, kValues);
  if (input.fault) {
    throw Trap{std::move(*input.fault)};
  }
  store(address, static_cast<Cell>(input.value));
}

void Machine::write(bool as_character) {
  if (as_character) {
    context_.output.put(static_cast<char>(pop()));
  } else {
    context_.output << pop();
  }
}

void Machine::call(const Instruction& instruction) {
  const auto [frame_size, levels] = instruction.numbers;
  if (levels < 0 || levels > std::ssize(display_)) {
    trap(kBadLevel, {levels, std::ssize(display_)});
  }
  const std::int64_t base = std::int64_t{base_} + frame_size + levels + 1;
  // Frames of negative size would let calls pile up for ever.
  if (base + kLinkCells > kMemoryCells || std::ssize(calls_) == kMemoryCells) {
    trap(kMemoryFull);
  }
  for (std::int32_t saved = 1; saved <= levels; ++saved) {
    cell(base - saved) = display_.back();
    display_.pop_back();
  }
  cell(base) = base_;
  cell(base + 1) = levels;
  cell(base + 2) = next_;
  base_ = static_cast<Cell>(base);
  display_.push_back(base_);
  calls_.push_back(current_);
  next_ = instruction.target;
}

void Machine::return_to_caller() {
  if (calls_.empty()) {
    trap(kNoOpenCall);
  }
  // The program may have stored anything over the links.
  const std::int64_t base = base_;
  const Cell levels = cell(base + 1);
  if (levels < 0 || display_.empty() || std::ssize(display_) + levels > kMemoryCells) {
    trap(kBadLevel, {levels, std::ssize(display_)});
  }
  display_.pop_back();
  for (Cell saved = levels; saved > 0; --saved) {
    display_.push_back(cell(base - saved));
  }
  next_ = cell(base + 2);
  base_ = cell(base);
  calls_.pop_back();
}

}  // namespace pasqal::pmachine
