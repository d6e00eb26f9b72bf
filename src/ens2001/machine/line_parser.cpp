#include "ens2001/machine/line_parser.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "base/unicode.h"
#include "ens2001/machine/assembly_errors.h"

namespace pasqal::ens2001 {
namespace {

using Kind = Statement::Kind;

constexpr Message kReplaceWith{"write `{0}`", "escribe `{0}`"};

std::optional<Kind> directive_named(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, Kind>, 5> kDirectives{{{"ORG", Kind::Org},
                                                                          {"EQU", Kind::Equ},
                                                                          {"RES", Kind::Res},
                                                                          {"DATA", Kind::Data},
                                                                          {"END", Kind::End}}};
  for (const auto& [keyword, kind] : kDirectives) {
    if (spells(name, keyword)) {
      return kind;
    }
  }
  return std::nullopt;
}

bool is_reserved(std::string_view name) {
  return opcode_named(name) || directive_named(name);
}

void refuse_reserved(const LineScanner& line, Span name) {
  if (is_reserved(line.text_of(name))) {
    throw LineError{{&messages::kReservedLabel, name, {line.text_of(name)}}};
  }
}

Phrase modes_of(Role role) {
  switch (role) {
    case Role::Source:
      return "`#5`, `.R1`, `/5`, `[.R1]`, `#5[.IX]`";
    case Role::Destination:
      return "`.R1`, `/5`, `[.R1]`, `#5[.IX]`";
    case Role::Address:
      return "`/5`, `[.R1]`, `#5[.IX]`";
    default:
      return "`/5`, `[.R1]`, `$5`";
  }
}

std::optional<Register> take_register(LineScanner& line) {
  return line.take('.') ? register_named(line.text_of(line.take_name())) : std::nullopt;
}

// What follows `#`, `/` or `$`.
std::optional<Operand> take_valued_operand(LineScanner& line, Mode mode) {
  Operand operand{mode};
  const std::optional<Number> number = line.take_number();
  if (!number) {
    operand.label = line.take_name();
    if (operand.label.size() == 0) {
      return std::nullopt;
    }
    refuse_reserved(line, operand.label);
  }
  if (mode == Mode::Immediate && line.take('[')) {
    const std::optional<Register> index = take_register(line);
    if ((index != Register::IX && index != Register::IY) || !line.take(']')) {
      return std::nullopt;
    }
    operand.mode = index == Register::IX ? Mode::IndexedX : Mode::IndexedY;
  }
  if (number) {
    operand.value = line.checked(*number, is_wide(operand.mode) ? kWordRange : kByteRange);
  }
  return operand;
}

std::optional<Operand> take_operand(LineScanner& line) {
  if (line.take('#')) {
    return take_valued_operand(line, Mode::Immediate);
  }
  if (line.take('/')) {
    return take_valued_operand(line, Mode::Memory);
  }
  if (line.take('$')) {
    return take_valued_operand(line, Mode::Relative);
  }
  const bool indirect = line.take('[');
  const std::optional<Register> reg = take_register(line);
  if (!reg || (indirect && !line.take(']'))) {
    return std::nullopt;
  }
  return Operand{indirect ? Mode::Indirect : Mode::Register, static_cast<std::int32_t>(*reg)};
}

Operand parse_operand(LineScanner& line, const Form& form, Role role) {
  const std::uint32_t begin = line.offset();
  line.refuse_stray_character();
  const std::optional<Operand> operand = take_operand(line);
  const Span span = line.span_from(begin);
  const Span word = line.word_at(begin);
  if (operand) {
    line.refuse_stray_character();
  }
  const bool another_follows = line.rest().find_first_of("#./[$") == 0;
  if (!operand || (span.end < word.end && !another_follows)) {
    throw LineError{{&messages::kBadOperand, word, {excerpt(line.text_of(word))}}};
  }
  if (!accepts(role, operand->mode)) {
    throw LineError{{&messages::kWrongMode,
                     span,
                     {form.mnemonic, excerpt(line.text_of(span)), modes_of(role)}}};
  }
  return *operand;
}

void parse_operands(LineScanner& line, Statement& statement) {
  const Form& form = form_of(statement.opcode);
  const std::array roles{form.first, form.second};
  for (std::size_t index = 0; index < roles.size() && roles[index] != Role::None; ++index) {
    const Span gap = line.span_from(line.offset());
    if (index > 0 && !line.at_end() && !line.take(',')) {
      line.refuse_stray_character();
      throw LineError{
          {&messages::kMissingComma, gap, {}, {}, Fix{{kReplaceWith, {","}}, {{gap, ","}}}}};
    }
    if (line.at_end()) {
      throw LineError{{&messages::kMissingOperand,
                       line.trimmed_from(statement.span.begin),
                       {form.mnemonic, std::to_string(index + 1)}}};
    }
    statement.operands[index] = parse_operand(line, form, roles[index]);
  }
}

[[noreturn]] void refuse_mnemonic(const LineScanner& line, Span name) {
  line.refuse_stray_character();
  const Span span = name.size() > 0 ? name : line.word_at(name.begin);
  Diagnostic error{&messages::kUnknownInstruction, span, {excerpt(line.text_of(span))}};
  if (const std::string lowered = lower_case(line.text_of(span)); is_reserved(lowered)) {
    error.fix = Fix{{kReplaceWith, {lowered}}, {{span, lowered}}};
  }
  throw LineError{std::move(error)};
}

}  // namespace

std::optional<Span> parse_label(LineScanner& line) {
  LineScanner ahead = line;
  ahead.skip_blanks();
  const Span name = ahead.take_name();
  ahead.skip_blanks();
  if (name.size() == 0 || !ahead.take(':')) {
    return std::nullopt;
  }
  refuse_reserved(line, name);
  line.advance(ahead.offset() - line.offset());
  return name;
}

Statement parse_statement(LineScanner& line) {
  line.skip_blanks();
  const Span name = line.take_name();
  Statement statement{.span = name};
  if (const std::optional<Opcode> opcode = opcode_named(line.text_of(name))) {
    statement.opcode = *opcode;
    parse_operands(line, statement);
  } else if (const std::optional<Kind> kind = directive_named(line.text_of(name))) {
    statement.kind = *kind;
    if (kind == Kind::Data) {
      statement.data = parse_data(line);
    } else if (kind != Kind::End) {
      statement.value = parse_expression(line);
    }
  } else {
    refuse_mnemonic(line, name);
  }
  statement.span = line.trimmed_from(name.begin);
  if (!line.at_end()) {
    line.refuse_stray_character();
    const std::uint32_t begin = line.offset();
    line.advance(std::min(line.rest().find(';'), line.rest().size()));
    const Span surplus = line.trimmed_from(begin);
    throw LineError{{&messages::kSurplusText, surplus, {excerpt(line.text_of(surplus))}}};
  }
  return statement;
}

}  // namespace pasqal::ens2001
