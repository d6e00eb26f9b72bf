#include "base/program_input.h"

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <istream>
#include <ostream>
#include <string>

#include "base/run_messages.h"

namespace pasqal {
namespace {

constexpr std::size_t kLongestQuoted = 40;

// Ctrl-C ends a read that is waiting, as the end of the input does.
Input ended(const RunContext& context) {
  const bool interrupted = context.interrupted != nullptr && context.interrupted->load();
  return {.fault = Diagnostic{interrupted ? &messages::kInterrupted : &messages::kEndOfInput}};
}

}  // namespace

Input read_character(const RunContext& context) {
  context.output.flush();
  const int byte = context.input.get();
  return byte == EOF ? ended(context) : Input{byte};
}

Input read_integer(const RunContext& context, IntegerRange range) {
  std::istream& input = context.input;
  context.output.flush();
  if ((input >> std::ws).peek() == EOF) {
    return ended(context);
  }
  std::string text;
  if (input.peek() == '-' || input.peek() == '+') {
    text += static_cast<char>(input.get());
  }
  const bool has_digits = std::isdigit(input.peek()) != 0;
  std::int64_t magnitude = 0;
  while (std::isdigit(input.peek()) != 0) {
    const auto digit = static_cast<char>(input.get());
    magnitude = std::min((magnitude * 10) + (digit - '0'), 1 - range.lowest);
    if (text.size() < kLongestQuoted) {
      text += digit;
    }
  }
  const std::int64_t value = text.starts_with('-') ? -magnitude : magnitude;
  if (has_digits && range.contains(value)) {
    return {value};
  }
  while (text.size() < kLongestQuoted && input.peek() != EOF && std::isspace(input.peek()) == 0) {
    text += static_cast<char>(input.get());
  }
  return {.fault = Diagnostic{
              &messages::kBadInput,
              {},
              {excerpt(text), std::to_string(range.lowest), std::to_string(range.highest)}}};
}

}  // namespace pasqal
