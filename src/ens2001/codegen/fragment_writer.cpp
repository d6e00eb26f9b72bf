#include "ens2001/codegen/fragment_writer.h"

#include <algorithm>

#include "ens2001/codegen/assembly_writer.h"
#include "ens2001/codegen/labels.h"

namespace pasqal::ens2001 {
namespace {

class FragmentWriter {
 public:
  FragmentWriter(const optimiser::Body& body, const Code& code, LineSpans* spans)
      : body_(body),
        code_(code),
        spans_(spans),
        labels_(*body.procedure),
        out_(fragment_.text),
        string_is_used_(body.strings.size()) {}

  Fragment run(const Homes& homes) {
    constexpr std::size_t kUsualLineLength = 48;
    fragment_.text.reserve(kUsualLineLength * (code_.instructions.size() + 4));
    fragment_.unchecked_stack = code_.unchecked_stack;
    number_labels();
    out_.end_line();
    out_.comment(body_.procedure->name);
    out_.end_line();
    write_code();
    write_data(homes);
    if (spans_ != nullptr) {
      spans_->resize(out_.finished_lines());
    }
    fragment_.text.shrink_to_fit();
    return std::move(fragment_);
  }

 private:
  static constexpr std::int32_t kUnused = -1;
  static constexpr std::int32_t kEntry = 0;

  // The assembler takes one label for each statement, so neighbours get the same number.
  void number_labels() {
    label_numbers_.assign(code_.label_count, kUnused);
    for (const Instruction& instruction : code_.instructions) {
      if (instruction.is_jump() && instruction.first.symbol == Symbol::Local) {
        label_numbers_[instruction.first.value] = kEntry;
      }
    }
    std::int32_t number = kEntry;
    bool after_label = true;
    for (const Instruction& instruction : code_.instructions) {
      if (!instruction.is_label()) {
        after_label = false;
      } else if (label_numbers_[instruction.first.value] != kUnused) {
        number += after_label ? 0 : 1;
        label_numbers_[instruction.first.value] = number;
        after_label = true;
      }
    }
  }

  void write_code() {
    fragment_.text += labels_.entry();
    out_.end_label();
    std::int32_t last_label = kEntry;
    for (const Instruction& instruction : code_.instructions) {
      if (!instruction.is_label()) {
        write_instruction(instruction);
      } else if (label_numbers_[instruction.first.value] > last_label) {
        write_label(Place::local(++last_label));
      }
    }
  }

  void write_label(const Place& place) {
    labels_.append(fragment_.text, place);
    out_.end_label();
  }

  void write_instruction(const Instruction& instruction) {
    out_.mnemonic(form_of(instruction.opcode).mnemonic);
    write_operand(' ', instruction.first, instruction.span);
    write_operand(',', instruction.second, instruction.span);
    if (instruction.note != nullptr) {
      out_.comment(instruction.note);
    } else if (instruction.span != commented_ && instruction.span.size() > 0) {
      out_.comment(instruction.span.in(body_.procedure->text));
      commented_ = instruction.span;
    }
    if (spans_ != nullptr) {
      spans_->resize(out_.finished_lines());
      spans_->push_back(instruction.span);
    }
    out_.end_line();
    fragment_.words += instruction_words(instruction.first.mode, instruction.second.mode);
  }

  void write_operand(char separator, const Place& place, Span span) {
    if (place.mode == Mode::None) {
      return;
    }
    std::string& text = fragment_.text;
    text += separator;
    if (is_wide(place.mode)) {
      text += place.mode == Mode::Immediate ? '#' : '/';
      write_symbol(place, span);
      return;
    }
    if (place.is_register()) {
      text += '.';
      text += name_of(place.reg);
      return;
    }
    if (place.mode != Mode::Indirect) {
      text += '#';
      append_number(text, place.value);
    }
    text += "[.";
    text += name_of(place.reg);
    text += ']';
  }

  void write_symbol(Place place, Span span) {
    switch (place.symbol) {
      case Symbol::Local:
        place.value = label_numbers_[place.value];
        if (place.value == kEntry) {
          fragment_.text += labels_.entry();
          return;
        }
        break;
      case Symbol::String:
        string_is_used_[place.value] = true;
        break;
      case Symbol::Routine:
        fragment_.routines |= bit(static_cast<Routine>(place.value));
        break;
      case Symbol::Argument:
        fragment_.longest_argument_list =
            std::max(fragment_.longest_argument_list, place.value + 1);
        break;
      case Symbol::SourceLine:
        fragment_.holes.push_back({static_cast<std::uint32_t>(fragment_.text.size()), span.begin});
        break;
      default:
        break;
    }
    labels_.append(fragment_.text, place);
  }

  void write_data(const Homes& homes) {
    for (const auto& [index, holds_address] : homes.statics) {
      const ir::Variable& variable = body_.procedure->variables[index];
      Place place = Place::memory(Symbol::Variable, index);
      if (holds_address || variable.fields.empty()) {
        write_zeros(place, holds_address ? 1 : variable.words());
        continue;
      }
      // An operand takes no arithmetic, so each field has a label.
      for (place.field = 0; place.field < variable.words(); ++place.field) {
        write_zeros(place, 1);
      }
    }
    for (std::int32_t cell = 0; cell < homes.cell_count; ++cell) {
      write_zeros(Place::memory(Symbol::Cell, cell), 1);
    }
    for (std::size_t index = 0; index < body_.strings.size(); ++index) {
      if (string_is_used_[index]) {
        write_label(Place::memory(Symbol::String, static_cast<std::int32_t>(index)));
        out_.string_data(body_.strings[index]);
        fragment_.words += body_.strings[index].size() + 1;
      }
    }
  }

  void write_zeros(const Place& label, std::int32_t words) {
    write_label(label);
    out_.zeros(words);
    fragment_.words += words;
  }

  const optimiser::Body& body_;
  const Code& code_;
  LineSpans* spans_;
  Labels labels_;
  Fragment fragment_;
  AssemblyWriter out_;
  std::vector<std::int32_t> label_numbers_;
  std::vector<bool> string_is_used_;
  Span commented_;
};

}  // namespace

Fragment write_fragment(const optimiser::Body& body, const Homes& homes, const Code& code,
                        LineSpans* spans) {
  return FragmentWriter(body, code, spans).run(homes);
}

}  // namespace pasqal::ens2001
