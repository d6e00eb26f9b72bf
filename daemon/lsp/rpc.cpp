#include "daemon/lsp/rpc.h"

#include <charconv>
#include <cstdint>

#include "base/unicode.h"

namespace pasqal::lsp {
namespace {

constexpr Message kNotJson{"the message is not JSON", "el mensaje no es JSON"};
constexpr Message kTooDeep{"the message nests more than {0} levels deep",
                           "el mensaje anida más de {0} niveles"};

constexpr int kMaxDepth = 256;
constexpr std::size_t kEscapeLength = 6;

enum class Surrogate : std::uint8_t { None, High, Low };

// What the `\uXXXX` at the start of `text` is, if there is one.
Surrogate surrogate_at(std::string_view text) {
  unsigned unit = 0;
  if (text.size() >= kEscapeLength && text.starts_with("\\u")) {
    std::from_chars(text.data() + 2, text.data() + kEscapeLength, unit, 16);
  }
  if (unit < 0xD800 || unit > 0xDFFF) {
    return Surrogate::None;
  }
  return unit < 0xDC00 ? Surrogate::High : Surrogate::Low;
}

// Copies one character or escape of a string. Returns its length in `rest`.
std::size_t copy_mended(std::string_view rest, std::string& copy) {
  const Surrogate first = surrogate_at(rest);
  Character next = decode_character(rest);
  if (first != Surrogate::None) {
    next.valid =
        first == Surrogate::High && surrogate_at(rest.substr(kEscapeLength)) == Surrogate::Low;
    next.length = next.valid ? 2 * kEscapeLength : kEscapeLength;
  } else if (rest.front() == '\\' && rest.size() > 1) {
    next.length = 2;
  }
  copy += next.valid ? rest.substr(0, next.length) : "\\ufffd";
  return next.length;
}

std::string screened(std::string_view rest) {
  std::string copy;
  copy.reserve(rest.size());
  bool in_string = false;
  int depth = 0;
  while (!rest.empty()) {
    const char next = rest.front();
    if (in_string && next != '"') {
      rest.remove_prefix(copy_mended(rest, copy));
      continue;
    }
    in_string = !in_string && next == '"';
    depth += next == '[' || next == '{' ? 1 : 0;
    depth -= next == ']' || next == '}' ? 1 : 0;
    if (depth > kMaxDepth) {
      throw Refusal(ErrorCode::ParseError, kTooDeep, {std::to_string(kMaxDepth)});
    }
    copy += next;
    rest.remove_prefix(1);
  }
  return copy;
}

}  // namespace

Json parse_message(std::string_view body) {
  Json message = Json::parse(screened(body), nullptr, /*allow_exceptions=*/false);
  if (message.is_discarded()) {
    throw Refusal(ErrorCode::ParseError, kNotJson);
  }
  return message;
}

std::string serialise(const Json& message) {
  return message.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace pasqal::lsp
