#include <algorithm>
#include <string>

#include "ens2001/machine/processor.h"

namespace pasqal::ens2001 {
namespace {

struct Condition {
  Word flag;
  bool set;
};

// From BR to BO.
constexpr auto kConditions = std::to_array<Condition>({
    {0, false},
    {kZeroFlag, true},
    {kZeroFlag, false},
    {kSignFlag, false},
    {kSignFlag, true},
    {kOverflowFlag, true},
    {kOverflowFlag, false},
    {kCarryFlag, true},
    {kCarryFlag, false},
    {kParityFlag, false},
    {kParityFlag, true},
});

bool is_register(Instruction::Field field, Register reg) {
  return field.mode == Mode::Register && field.value == static_cast<Word>(reg);
}

bool is_index_register(Instruction::Field field) {
  return is_register(field, Register::IX) || is_register(field, Register::IY);
}

}  // namespace

Processor::Processor(const Image& image, Console& console) : guard_(image), console_(console) {
  std::ranges::copy(image.memory, cells_.begin());
  cells_[kSp] = image.stack_pointer;
  watched_[kSp] = true;
  watched_[kPc] = true;
}

std::array<Word, kRegisterCount> Processor::registers() const {
  std::array<Word, kRegisterCount> values{};
  std::copy_n(cells_.begin() + kFirstRegister, kRegisterCount, values.begin());
  return values;
}

std::vector<Word> Processor::open_calls() const {
  std::vector<Word> calls;
  for (std::uint32_t index = call_count_; index-- > 0;) {
    if (calls_[index].slot > cells_[kSp]) {
      calls.push_back(calls_[index].pc);
    }
  }
  return calls;
}

void Processor::log_writes(std::vector<Write>& log) {
  write_log_ = &log;
  std::fill_n(watched_.begin(), kMemoryWords, true);
}

bool Processor::stop(StopReason reason) {
  stop_ = reason;
  return false;
}

bool Processor::poll_console() {
  stop_ = console_.poll();
  return !stop_;
}

void Processor::store(Word address, Word value) {
  constexpr int kLongestInstruction = 3;
  for (int back = 0; back < kLongestInstruction; ++back) {
    decoded_[static_cast<Word>(address - back)].next = 0;
  }
  cells_[address] = value;
  if (write_log_ != nullptr) {
    write_log_->push_back({address, value});
  }
}

bool Processor::write_stack_pointer(Word value, Word pc) {
  const Word old = cells_[kSp];
  const StackMove move = decoded_[pc].stack_move;
  const bool in_call = call_count_ > 0;
  const bool moves_down = as_signed(static_cast<Word>(old - value)) > 0;
  const bool adjusts = move == StackMove::Subtraction || move == StackMove::Addition ||
                       (move == StackMove::FromFrame && in_call);
  if (guard_.is_clear_of_program(value) && (value <= old || !moves_down)) {
    // The usual case: it stays above the program and does not wrap around.
  } else if (adjusts) {
    const bool grows = moves_down || (move == StackMove::Subtraction && value < old);
    if (grows && guard_.forbids_frame(old, value)) {
      return stop(StopReason::StackOverflow);
    }
  } else if (move == StackMove::Relocation || !in_call) {
    guard_.relocate(value);
  }
  cells_[kSp] = value;
  return true;
}

// The strings, and all output.
bool Processor::transfer(const Decoded& instruction, Word pc) {
  const Cell cell = cell_of(instruction.first);
  if (instruction.opcode == Opcode::WrChar) {
    console_.write_character(cells_[cell]);
  } else if (instruction.opcode == Opcode::WrInt) {
    console_.write_integer(cells_[cell]);
  } else if (instruction.opcode == Opcode::WrStr) {
    const std::span<const Word> rest = memory().subspan(cell);
    const auto end = std::ranges::find(rest, 0);
    if (end == rest.end()) {
      return stop(StopReason::StringPastEnd);
    }
    console_.write_string({rest.begin(), end});
  } else {
    Cell address = cell;
    for (const char byte : console_.read_line(pc) + '\0') {
      if (address == kMemoryWords) {
        return stop(StopReason::StringPastEnd);
      }
      store(static_cast<Word>(address++), static_cast<unsigned char>(byte));
    }
  }
  return true;
}

Processor::Place Processor::place_of(Instruction::Field field, Word word, Word next) {
  switch (field.mode) {
    case Mode::Immediate:
      return {word, kNoBase, false};
    case Mode::Register:
      return {field.value, kNoBase, true};
    case Mode::Indirect:
      return {0, static_cast<std::uint8_t>(field.value), false};
    case Mode::IndexedX:
      return {field.value, static_cast<std::uint8_t>(Register::IX), false};
    case Mode::IndexedY:
      return {field.value, static_cast<std::uint8_t>(Register::IY), false};
    case Mode::Relative:
      return {static_cast<Word>(next + field.value), kNoBase, false};
    default:
      return {field.value, kNoBase, false};
  }
}

// A frame is made with `SUB .SP,#n` and then `MOVE .A,.SP`.
Processor::StackMove Processor::stack_move_of(const Instruction& instruction, Word pc) const {
  const Instruction::Field source = instruction.operands[0];
  if (instruction.opcode == Opcode::Inc || instruction.opcode == Opcode::Dec) {
    return StackMove::Addition;
  }
  if (!is_register(source, Register::A)) {
    return is_index_register(source) ? StackMove::FromRegister : StackMove::Relocation;
  }
  for (const std::uint32_t words : {3, 2}) {
    const std::optional<Instruction> before = decode(memory(), static_cast<Word>(pc - words));
    if (!before || before->words != words ||
        (before->opcode != Opcode::Sub && before->opcode != Opcode::Add)) {
      continue;
    }
    if (is_register(before->operands[0], Register::SP)) {
      return before->opcode == Opcode::Sub ? StackMove::Subtraction : StackMove::Addition;
    }
    return is_index_register(before->operands[0]) ? StackMove::FromFrame : StackMove::Relocation;
  }
  return StackMove::FromRegister;
}

bool Processor::prepare(Word pc) {
  const std::optional<Instruction> instruction = decode(memory(), pc);
  if (pc + (instruction ? instruction->words : 1) > kLastAddress) {
    return stop(StopReason::EndOfMemory);
  }
  if (!instruction) {
    return stop(StopReason::BadInstruction);
  }
  const auto next = static_cast<Word>(pc + instruction->words);
  Decoded decoded{place_of(instruction->operands[0], pc + 1, next),
                  place_of(instruction->operands[1], next - 1, next), next, instruction->opcode,
                  stack_move_of(*instruction, pc)};
  if (decoded.opcode >= Opcode::Br && decoded.opcode <= Opcode::Bo) {
    const Condition condition =
        kConditions[static_cast<int>(decoded.opcode) - static_cast<int>(Opcode::Br)];
    decoded.opcode = Opcode::Br;
    decoded.condition_flag = condition.flag;
    decoded.condition_value = condition.set ? condition.flag : 0;
  }
  decoded_[pc] = decoded;
  std::fill_n(watched_.begin() + pc, instruction->words, true);
  return true;
}

}  // namespace pasqal::ens2001
