#include "ens2001/machine/console.h"

#include <istream>
#include <ostream>
#include <utility>

#include "ens2001/machine/line_scanner.h"
#include "ens2001/machine/run_messages.h"

namespace pasqal::ens2001 {
namespace {

constexpr std::size_t kLongestRead = 254;
constexpr std::size_t kMostPending = 8192;

}  // namespace

std::string Console::read_line(Word pc) {
  flush();
  if (saw_empty_line_) {
    warn_once(messages::kInputEnded, pc);
  }
  std::string line;
  while (!saw_end_) {
    char byte = 0;
    if (!context_.input.get(byte)) {
      saw_end_ = true;
    } else if (byte == '\n') {
      saw_empty_line_ = line.empty();
      saw_end_ = line.empty();
      break;
    } else if (line.size() == kLongestRead) {
      warn_once(messages::kLongInput, pc, {std::to_string(kLongestRead)});
      break;
    } else {
      line += byte;
    }
  }
  // The original keeps the line in a C string.
  return line.substr(0, line.find('\0'));
}

Word Console::read_integer(Word pc) {
  const std::string line = read_line(pc);
  const std::optional<Number> number = leading_number(line);
  if (!number) {
    return 0;
  }
  const std::string_view rest = std::string_view(line).substr(number->span.end);
  if (number->hexadecimal && (line[1] != 'x' || !rest.empty())) {
    return 0;
  }
  if (const std::size_t junk = rest.find_first_not_of(" \t\r"); junk != std::string_view::npos) {
    warn_once(messages::kIgnoredInput, pc, {excerpt(rest.substr(junk))});
  }
  // The digits are cut to 32 bits before they get their sign.
  const bool negative = line.starts_with('-');
  const std::string_view written = number->span.in(line);
  const Number digits = *leading_number(written.substr(negative ? 1 : 0));
  const NumberRange range{0, negative ? -kWordRange.lowest : kWordRange.highest};
  const std::int32_t magnitude = value_within(digits, range).value_or(0);
  return static_cast<Word>(negative ? -magnitude : magnitude);
}

void Console::write_string(std::span<const Word> words) {
  for (const Word word : words) {
    if ((word & 0xFF) != 0) {
      write_character(word);
    }
  }
}

void Console::flush() {
  if (!pending_.empty()) {
    context_.output << pending_ << std::flush;
    pending_.clear();
  }
}

std::optional<StopReason> Console::poll() {
  if (pending_.size() >= kMostPending) {
    flush();
  }
  if (context_.interrupted != nullptr && *context_.interrupted) {
    return StopReason::Interrupted;
  }
  if (!context_.output) {
    return StopReason::OutputFailed;
  }
  return std::nullopt;
}

void Console::warn_once(const DiagnosticKind& kind, Word pc, std::vector<Phrase> arguments) {
  if (context_.warn && warned_.insert(&kind).second) {
    context_.warn({&kind, locate_ ? locate_(pc) : Span{}, std::move(arguments)});
  }
}

}  // namespace pasqal::ens2001
