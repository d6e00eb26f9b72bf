#include <string>

#include "ens2001/machine/assembly_errors.h"
#include "ens2001/machine/line_parser.h"

namespace pasqal::ens2001 {
namespace {

constexpr int kDeepest = 1000;

// The original computes in 32 bits.
std::int64_t wrapped(std::int64_t value) {
  return static_cast<std::int32_t>(value);
}

class ExpressionParser {
 public:
  explicit ExpressionParser(LineScanner& line) : line_(line) {}

  std::int64_t sum() {
    std::int64_t value = take('-') ? wrapped(-product()) : product();
    while (true) {
      if (take('+')) {
        value = wrapped(value + product());
      } else if (take('-')) {
        value = wrapped(value - product());
      } else {
        return value;
      }
    }
  }

 private:
  bool take(char c) {
    line_.skip_blanks();
    return line_.take(c);
  }

  [[noreturn]] void expected(const Phrase& what) {
    line_.refuse_stray_character();
    const std::uint32_t here = line_.offset();
    const Span span = line_.at_end() ? Span{here, here} : line_.word_at(here);
    throw LineError{{&messages::kBadExpression, span, {what}}};
  }

  std::int64_t product() {
    std::int64_t value = factor();
    while (true) {
      if (take('*')) {
        value = wrapped(value * factor());
      } else if (take('/')) {
        value = wrapped(value / divisor());
      } else if (take('%')) {
        value = wrapped(value % divisor());
      } else {
        return value;
      }
    }
  }

  std::int64_t divisor() {
    line_.skip_blanks();
    const std::uint32_t begin = line_.offset();
    const std::int64_t value = factor();
    if (value == 0) {
      throw LineError{{&messages::kZeroDivisor, line_.span_from(begin)}};
    }
    return value;
  }

  std::int64_t factor() {
    if (take('(')) {
      if (++depth_ > kDeepest) {
        throw LineError{{&messages::kDeepExpression,
                         line_.span_from(line_.offset() - 1),
                         {std::to_string(kDeepest)}}};
      }
      const std::int64_t value = sum();
      if (!take(')')) {
        expected("`)`");
      }
      --depth_;
      return value;
    }
    const std::optional<Number> number = line_.next_is('-') ? std::nullopt : line_.take_number();
    if (!number) {
      expected(Message{"a number", "un número"});
    }
    return line_.checked(*number, kWordRange);
  }

  LineScanner& line_;
  int depth_ = 0;
};

}  // namespace

std::int32_t parse_expression(LineScanner& line) {
  line.skip_blanks();
  const std::uint32_t begin = line.offset();
  const std::int64_t value = ExpressionParser(line).sum();
  if (value < kWordRange.lowest || value > kWordRange.highest) {
    throw LineError{{&messages::kValueRange, line.trimmed_from(begin), {std::to_string(value)}}};
  }
  return static_cast<std::int32_t>(value);
}

}  // namespace pasqal::ens2001
