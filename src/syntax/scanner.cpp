#include "syntax/scanner.h"

#include <algorithm>
#include <string>
#include <utility>

#include "base/unicode.h"
#include "syntax/messages.h"

namespace pasqal::syntax {
namespace {

constexpr std::string_view kNoBreakSpace = "\xC2\xA0";

bool is_typographic_quote(char32_t code) {
  return (code >= U'‘' && code <= U'‟') || code == U'«' || code == U'»';
}

bool is_typographic_dash(char32_t code) {
  return (code >= U'‐' && code <= U'―') || code == U'−';
}

// Close enough to tell `año` from `a×b`; it only decides which error is given.
bool is_foreign_letter(char32_t code) {
  const bool alphabetic_blocks = code >= U'À' && code < 0x2000 && code != U'×' && code != U'÷';
  const bool east_asian = code >= 0x3040 && code < 0xD800;
  return alphabetic_blocks || east_asian || code == U'ª' || code == U'º';
}

}  // namespace

Token Scanner::next() {
  skip_blanks();
  if (offset_ == text_.size()) {
    return take(kEndOfText, 0);
  }
  if (std::optional<Token> token = grammar_.scan(*this)) {
    // Tree-sitter takes NUL nowhere, not even in a comment or a string.
    const std::size_t nul = token->span.in(text_).find('\0');
    if (nul != std::string_view::npos && token->flaw == Flaw::None) {
      const auto at = static_cast<std::uint32_t>(token->span.begin + nul);
      report({&messages::kNulCharacter, {at, at + 1}});
      token->flaw = Flaw::Malformed;
    }
    return *token;
  }
  const Terminal mark = grammar_.match_punctuation(rest());
  return mark == kStray ? take_stray() : take(mark, grammar_.name(mark).size());
}

void Scanner::skip_blanks() {
  while (offset_ < text_.size()) {
    const char c = text_[offset_];
    if (c == ' ' || c == '\n' || c == '\t' || c == '\f') {
      ++offset_;
    } else if (c == kNoBreakSpace[0] && rest().starts_with(kNoBreakSpace)) {
      offset_ += kNoBreakSpace.size();
    } else {
      return;
    }
  }
}

Token Scanner::take_stray() {
  const Character character = decode_character(rest());
  const Phrase shown = excerpt(rest().substr(0, character.length));
  if (character.code == 0) {
    return reject(kStray, 1, Flaw::Disruptive, messages::kNulCharacter);
  }
  if (is_typographic_dash(character.code)) {
    const Span dash = span(0, character.length);
    report({&messages::kTypographicDash,
            dash,
            {shown},
            {},
            Fix{{messages::kWriteInstead, {"-"}}, {{dash, "-"}}}});
    return take(kStray, character.length, Flaw::Disruptive);
  }
  const DiagnosticKind& kind = is_typographic_quote(character.code) ? messages::kTypographicQuotes
                                                                    : messages::kStrayCharacter;
  return reject(kStray, character.length, Flaw::Disruptive, kind, {shown});
}

std::string_view Scanner::rest_of_line() const {
  return rest().substr(0, rest().find('\n'));
}

Span Scanner::span(std::size_t from, std::size_t length) const {
  const auto begin = static_cast<std::uint32_t>(offset_ + from);
  return {begin, static_cast<std::uint32_t>(begin + length)};
}

std::size_t Scanner::word_length() const {
  const std::string_view text = rest();
  std::size_t length = 0;
  while (length < text.size()) {
    const char c = text[length];
    if (is_letter(c) || is_digit(c) || c == '_') {
      ++length;
      continue;
    }
    if (static_cast<unsigned char>(c) < 0x80) {
      break;
    }
    const Character character = decode_character(text.substr(length));
    if (!is_foreign_letter(character.code)) {
      break;
    }
    length += character.length;
  }
  return length;
}

Token Scanner::take(Terminal terminal, std::size_t length, Flaw flaw) {
  const Token token{terminal, flaw, span(0, length)};
  offset_ = token.span.end;
  return token;
}

Token Scanner::reject(Terminal terminal, std::size_t length, Flaw flaw, const DiagnosticKind& kind,
                      std::vector<Phrase> arguments) {
  report({&kind, span(0, length), std::move(arguments)});
  return take(terminal, length, flaw);
}

Token Scanner::take_string(Terminal terminal) {
  const std::string_view text = rest();
  const std::size_t stop = text.find_first_of(std::string{text[0], '\n'}, 1);
  if (stop != std::string_view::npos && text[stop] != '\n') {
    return take(terminal, stop + 1);
  }
  const std::string_view line = text.substr(0, stop);
  constexpr std::string_view kCurlyClose = "”";
  if (const std::size_t at = line.find(kCurlyClose); at != std::string_view::npos) {
    const Span quote = span(at, kCurlyClose.size());
    const std::string plain(1, text[0]);
    report({&messages::kTypographicQuotes,
            quote,
            {kCurlyClose},
            {},
            Fix{{messages::kWriteInstead, {plain}}, {{quote, plain}}}});
    return take(terminal, at + kCurlyClose.size(), Flaw::Disruptive);
  }
  return reject(terminal, line.size(), Flaw::Disruptive, messages::kUnclosedString,
                {text.substr(0, 1)});
}

std::optional<Token> Scanner::take_typographic_string(Terminal terminal) {
  const Character opening = decode_character(rest());
  if (!is_typographic_quote(opening.code)) {
    return std::nullopt;
  }
  const std::string_view line = rest_of_line();
  const Phrase shown = line.substr(0, opening.length);
  for (std::size_t at = opening.length; at < line.size();) {
    const Character closing = decode_character(line.substr(at));
    const bool apostrophe = closing.code == U'’' && opening.code != U'‘' && opening.code != U'’';
    if (closing.code == '"' || (is_typographic_quote(closing.code) && !apostrophe)) {
      const Fix fix{{messages::kWriteInstead, {"\""}},
                    {{span(0, opening.length), "\""}, {span(at, closing.length), "\""}}};
      report({&messages::kTypographicQuotes, span(0, at + closing.length), {shown}, {}, fix});
      return take(terminal, at + closing.length, Flaw::Disruptive);
    }
    at += closing.length;
  }
  return reject(terminal, line.size(), Flaw::Disruptive, messages::kTypographicQuotes, {shown});
}

std::vector<Token> scan_all(const Grammar& grammar, std::string_view text) {
  std::vector<Token> tokens;
  Scanner scanner(grammar, text);
  for (Token token = scanner.next(); token.terminal != kEndOfText; token = scanner.next()) {
    tokens.push_back(token);
    if (scanner.diagnostics().size() > kMaxRepairs) {
      break;
    }
  }
  return tokens;
}

}  // namespace pasqal::syntax
