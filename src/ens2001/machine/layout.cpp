#include "ens2001/machine/layout.h"

#include <algorithm>
#include <array>
#include <string>

#include "ens2001/machine/assembly_errors.h"
#include "ens2001/machine/assembly_warnings.h"
#include "ens2001/machine/line_scanner.h"

namespace pasqal::ens2001 {
namespace {

Word field(Mode mode, std::int32_t value, bool low_byte) {
  return static_cast<Word>(is_wide(mode) ? value : (value & 0xFF) << (low_byte ? 0 : 8));
}

}  // namespace

void Layout::define(Span label) {
  last_name_ = text_of(label);
  const auto [entry, is_new] = labels_.try_emplace(last_name_, Label{label, address_});
  if (!is_new) {
    constexpr Message kFirst{"first defined here", "definida antes aquí"};
    throw LineError{{&messages::kDuplicateLabel,
                     label,
                     {excerpt(last_name_)},
                     {{entry->second.definition, kFirst}}}};
  }
}

void Layout::place(const Statement& statement, bool labelled) {
  switch (statement.kind) {
    case Statement::Kind::Instruction:
      place_instruction(statement);
      break;
    case Statement::Kind::Org:
      address_ = static_cast<Word>(statement.value);
      break;
    case Statement::Kind::Equ:
      place_equ(statement, labelled);
      break;
    case Statement::Kind::Res:
      place_res(statement);
      break;
    case Statement::Kind::Data:
      if (address_ + statement.data.size() > kMemoryWords) {
        throw LineError{{&messages::kOutsideMemory, statement.span, {"DATA"}}};
      }
      emit(statement.data, Content::Data, statement.span);
      break;
    case Statement::Kind::End:
      break;
  }
}

void Layout::claim(std::uint32_t address, Content content, std::uint32_t line) {
  assembly_.words += assembly_.image.content[address] == Content::Free ? 1 : 0;
  assembly_.image.content[address] = content;
  assembly_.lines[address] = line;
}

void Layout::store(std::uint32_t address, Word word) {
  assembly_.image.memory[address] = word;
  lowest_ = std::min(lowest_, address);
  highest_ = std::max(highest_, address);
}

void Layout::emit(std::span<const Word> words, Content content, Span span) {
  const std::uint32_t line = source_.line_of(span.begin);
  for (const Word word : words) {
    if (address_ < kMemoryWords) {
      claim(address_, content, line);
      store(address_, word);
    } else if (address_ == kMemoryWords) {
      report({&messages::kDroppedCode, span});
    }
    ++address_;
  }
}

void Layout::place_instruction(const Statement& statement) {
  const auto& [first, second] = statement.operands;
  const std::uint32_t size = instruction_words(first.mode, second.mode);
  std::array<Word, 3> words{first_word(statement.opcode, first.mode, second.mode)};
  for (const Operand& operand : statement.operands) {
    const bool is_second = &operand == &second;
    const std::uint32_t slot = is_second ? size - 1 : 1;
    words[slot] |= field(operand.mode, operand.value, is_second);
    if (operand.label.size() > 0) {
      last_name_ = text_of(operand.label);
      const bool misplaced = slot == 2 && !is_wide(operand.mode);
      uses_.push_back({operand, address_ + slot, address_ + size, is_second, misplaced});
    }
  }
  emit(std::span(words).first(size), Content::Code, statement.span);
}

void Layout::place_equ(const Statement& statement, bool labelled) {
  if (last_name_.empty()) {
    throw LineError{{&messages::kNamelessEqu, statement.span}};
  }
  if (!labelled) {
    report({&messages::kEquRedefines, statement.span, {excerpt(last_name_)}});
  }
  if (const auto label = labels_.find(last_name_); label != labels_.end()) {
    label->second.value = static_cast<Word>(statement.value);
  }
}

void Layout::place_res(const Statement& statement) {
  const std::uint32_t end = address_ + static_cast<Word>(statement.value);
  if (end > kLastAddress) {
    throw LineError{{&messages::kOutsideMemory, statement.span, {"RES"}}};
  }
  if (end == address_ && end > 0 && assembly_.image.content[end - 1] != Content::Free &&
      assembly_.image.content[end - 1] != Content::Reserved) {
    report({&messages::kEmptyRes, statement.span});
  }
  const std::uint32_t line = source_.line_of(statement.span.begin);
  for (; address_ < end; ++address_) {
    claim(address_, Content::Reserved, line);
  }
  if (end > 0) {
    store(end - 1, 0);
  }
}

Diagnostic Layout::undefined(Span name) const {
  const bool is_defined = labels_.contains(text_of(name));
  return {is_defined ? &messages::kOutsideMemory : &messages::kUndefinedLabel,
          name,
          {excerpt(text_of(name))}};
}

void Layout::resolve(const Use& use) {
  const Span span = use.operand.label;
  const Mode mode = use.operand.mode;
  const auto label = labels_.find(text_of(span));
  if (label == labels_.end() || label->second.value > kLastAddress) {
    report(undefined(span));
    return;
  }
  auto value = static_cast<std::int32_t>(label->second.value);
  const auto complain = [&](const DiagnosticKind& kind) {
    report({&kind, span, {excerpt(text_of(span)), std::to_string(value)}});
  };
  if (mode == Mode::Relative) {
    value -= static_cast<std::int32_t>(use.next_instruction);
    if (value != static_cast<std::int8_t>(value)) {
      complain(messages::kLabelTooFar);
    }
  } else if (!is_wide(mode) && value > kByteRange.highest) {
    complain(messages::kOffsetRange);
  } else if (use.misplaced && value != 0) {
    complain(messages::kNamedOffset);
  }
  if (use.address < kMemoryWords) {
    assembly_.image.memory[use.address] |= field(mode, value, use.low_byte && !use.misplaced);
  }
}

void Layout::finish(bool resolve_labels) {
  if (resolve_labels) {
    for (const Use& use : uses_) {
      resolve(use);
    }
  }
  for (const auto& [name, label] : labels_) {
    assembly_.labels.emplace(name, label.value);
  }
  // The stack takes the larger of the gaps below and above the program.
  if (lowest_ <= highest_ && lowest_ > kLastAddress - highest_) {
    assembly_.image.stack_pointer = static_cast<Word>(lowest_ - 1);
  }
}

}  // namespace pasqal::ens2001
