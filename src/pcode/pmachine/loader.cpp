#include "pcode/pmachine/loader.h"

#include <algorithm>
#include <charconv>
#include <span>
#include <string>
#include <unordered_map>
#include <utility>

#include "base/unicode.h"
#include "pcode/pmachine/messages.h"

namespace pasqal::pmachine {
namespace {

constexpr std::size_t kMostErrors = 100;
constexpr std::string_view kBlanks = " \t\f";

bool looks_like_number(std::string_view word) {
  return is_digit(word[0]) || word[0] == '-';
}

class Loader {
 public:
  explicit Loader(std::string_view text) : text_(text) {}

  Code finish() && {
    std::string_view rest = text_;
    while (!rest.empty() && code_.errors.size() <= kMostErrors) {
      const std::string_view line = rest.substr(0, rest.find('\n'));
      read_line(line.substr(0, line.find(';')));
      rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    }
    if (rest.empty()) {
      resolve_labels();
    }
    order_errors();
    return std::move(code_);
  }

 private:
  struct Label {
    std::int32_t instruction;
    Span span;
  };

  struct Use {
    std::size_t instruction;
    std::string_view label;
  };

  Span span_of(std::string_view piece) const {
    const auto begin = static_cast<std::uint32_t>(piece.data() - text_.data());
    return {begin, static_cast<std::uint32_t>(begin + piece.size())};
  }

  void reject(const DiagnosticKind& kind, std::string_view word) {
    code_.errors.push_back({&kind, span_of(word), {excerpt(word)}});
  }

  // A `:` ends a word, and is part of it.
  void split(std::string_view line) {
    words_.clear();
    for (std::size_t begin = line.find_first_not_of(kBlanks); begin != std::string_view::npos;) {
      std::size_t end = begin + 1;
      while (end < line.size() && line[end - 1] != ':' &&
             kBlanks.find(line[end]) == std::string_view::npos) {
        ++end;
      }
      words_.push_back(line.substr(begin, end - begin));
      begin = line.find_first_not_of(kBlanks, end);
    }
  }

  void read_line(std::string_view line) {
    split(line);
    std::span<const std::string_view> words = words_;
    for (; !words.empty() && words.front().ends_with(':'); words = words.subspan(1)) {
      if (!define(words.front())) {
        return;
      }
    }
    if (!words.empty()) {
      read_instruction(words.front(), words.subspan(1));
    }
  }

  bool define(std::string_view word) {
    const std::string_view name = word.substr(0, word.size() - 1);
    if (name.empty() || looks_like_number(name)) {
      reject(kBadLabel, word);
      return false;
    }
    const Label label{static_cast<std::int32_t>(code_.instructions.size()), span_of(name)};
    const auto [first, is_new] = labels_.try_emplace(name, label);
    if (!is_new) {
      reject(kRepeatedLabel, name);
      code_.errors.back().related.push_back({first->second.span, kFirstDefined});
    }
    return is_new;
  }

  void read_instruction(std::string_view mnemonic, std::span<const std::string_view> operands) {
    const std::optional<Opcode> opcode = opcode_named(mnemonic);
    if (!opcode) {
      reject(kUnknownInstruction, mnemonic);
      return;
    }
    const OpcodeInfo& form = info(*opcode);
    const Span span{span_of(mnemonic).begin, span_of(words_.back()).end};
    const std::size_t wanted = form.numbers + (form.jumps ? 1 : 0);
    if (operands.size() != wanted) {
      code_.errors.push_back(
          {&kOperandCount,
           span,
           {form.mnemonic, std::to_string(wanted), std::to_string(operands.size())}});
      return;
    }
    Instruction instruction{*opcode};
    // Only a value has to fit in a cell: an offset that is too large fails when it is used.
    const IntegerRange range = *opcode == Opcode::Constant ? kValues : integer_range(32);
    for (int index = 0; index < form.numbers; ++index) {
      instruction.numbers[index] = number(operands[index], range);
    }
    if (form.jumps && looks_like_number(operands.back())) {
      instruction.target = number(operands.back(), range);
    } else if (form.jumps) {
      uses_.push_back({code_.instructions.size(), operands.back()});
    }
    code_.instructions.push_back(instruction);
    code_.spans.push_back(span);
  }

  std::int32_t number(std::string_view word, IntegerRange range) {
    std::int32_t value = 0;
    const auto parsed = std::from_chars(word.begin(), word.end(), value);
    if (parsed.ec != std::errc() || parsed.ptr != word.end() || !range.contains(value)) {
      code_.errors.push_back(
          {&kBadOperand,
           span_of(word),
           {excerpt(word), std::to_string(range.lowest), std::to_string(range.highest)}});
    }
    return value;
  }

  void resolve_labels() {
    for (const auto& [instruction, name] : uses_) {
      const auto [entry, is_missing] = labels_.try_emplace(name);
      if (is_missing && code_.errors.size() <= kMostErrors) {
        reject(kUndefinedLabel, name);
      }
      code_.instructions[instruction].target = entry->second.instruction;
    }
  }

  void order_errors() {
    std::vector<Diagnostic>& errors = code_.errors;
    std::ranges::stable_sort(errors, {}, [](const Diagnostic& each) { return each.span.begin; });
    if (errors.size() > kMostErrors) {
      errors.resize(kMostErrors + 1);
      errors.back() = {&kTooManyErrors, errors.back().span, {std::to_string(kMostErrors)}};
    }
  }

  std::string_view text_;
  Code code_;
  std::vector<std::string_view> words_;  // Of the current line.
  std::unordered_map<std::string_view, Label> labels_;
  std::vector<Use> uses_;
};

}  // namespace

Code load(std::string_view text) {
  return Loader(text).finish();
}

}  // namespace pasqal::pmachine
