#include "daemon/lsp/cursor_context.h"

#include <algorithm>
#include <span>

#include "daemon/lsp/words.h"
#include "engine/analysis.h"
#include "syntax/parsed_text.h"
#include "syntax/recogniser.h"
#include "syntax/scanner.h"

namespace pasqal::lsp {
namespace {

using syntax::Grammar;
using syntax::Recogniser;
using syntax::Token;

bool is_word(const Token& token, const Grammar& grammar) {
  return token.terminal == grammar.identifier() || grammar.is_keyword(token.terminal);
}

// Whether a letter typed at the end of a token would become part of it, as in a line comment.
bool is_open_ended(const Token& token, std::string_view text, const Grammar& grammar) {
  const std::string longer = std::string(token.span.in(text)) + 'x';
  return syntax::Scanner(grammar, longer).next().span.end == longer.size();
}

std::optional<Recogniser> recognise(std::string_view text, const Grammar& grammar) {
  Recogniser recogniser(grammar);
  for (const Token& token : syntax::scan_all(grammar, text)) {
    const bool is_skipped = token.terminal == syntax::kComment || token.terminal == syntax::kStray;
    if (!is_skipped && (!recogniser.feed(token.terminal) || recogniser.too_deep())) {
      return std::nullopt;
    }
  }
  return recogniser;
}

// Repairs on earlier lines get past old mistakes. Those on this one are guesses at what is still
// to be typed.
std::optional<Recogniser> recognise_up_to(std::uint32_t offset, const Compilation& compilation) {
  const Grammar& grammar = compilation.language().grammar();
  const SourceText& source = compilation.source();
  const std::string_view before = source.text().substr(0, offset);
  if (std::optional<Recogniser> recogniser = recognise(before, grammar)) {
    return recogniser;
  }
  const std::uint32_t line_start = source.line_span(source.line_of(offset)).begin;
  std::vector<syntax::Patch> earlier;
  for (const syntax::Patch& patch : compilation.parsed().mended().patches()) {
    if (patch.original.end < line_start) {
      earlier.push_back(patch);
    }
  }
  return recognise(syntax::MendedText(before, std::move(earlier)).text(), grammar);
}

// Reads `a.b["c"].` backwards. Empty if the tokens end in anything else.
std::vector<std::string_view> path_before_dot(std::span<const Token> tokens, std::string_view text,
                                              const Grammar& grammar) {
  std::size_t left = tokens.size();
  const auto take = [&](std::string_view punctuation) {
    const bool is_next = left > 0 && tokens[left - 1].span.in(text) == punctuation;
    left -= is_next ? 1 : 0;
    return is_next;
  };
  std::vector<std::string_view> path;
  while (take(".")) {
    while (left >= 3 && tokens[left - 3].span.in(text) == "[" && take("]")) {
      path.push_back(without_quotes(tokens[left - 1].span, text).in(text));
      left -= 2;
    }
    if (left == 0 || tokens[left - 1].terminal != grammar.identifier()) {
      return {};
    }
    path.push_back(tokens[--left].span.in(text));
  }
  std::ranges::reverse(path);
  return path;
}

bool takes_key(Recogniser recogniser, const Grammar& grammar) {
  if (!recogniser.feed(grammar.identifier())) {
    return false;
  }
  const std::vector<syntax::Terminal> next = recogniser.expected();
  return next.size() == 1 && grammar.name(next.front()) == ":";
}

// A scope that is still to be closed ends where its last token does, short of the cursor.
bool lies_in_unclosed_scope(const Token& token, const Compilation& compilation) {
  const Analysis& analysis = compilation.analysis();
  const std::int32_t scope = analysis.scope_at(token.span.begin);
  return scope != Analysis::kNoScope &&
         std::ranges::any_of(compilation.parsed().mended().patches(), [&](const auto& patch) {
           return !patch.text.empty() && patch.original.end == analysis.scopes[scope].span.end;
         });
}

}  // namespace

std::optional<CursorContext> context_at(const Compilation& compilation, std::uint32_t cursor) {
  const Grammar& grammar = compilation.language().grammar();
  const std::string_view text = compilation.source().text();
  std::vector<Token> tokens = syntax::scan_all(grammar, text);
  std::erase_if(tokens, [&](const Token& token) { return token.span.begin >= cursor; });

  CursorContext context{.word_start = cursor};
  if (!tokens.empty() && cursor <= tokens.back().span.end) {
    const Token last = tokens.back();
    if (is_word(last, grammar)) {
      context.word_start = last.span.begin;
      tokens.pop_back();
    } else if (cursor < last.span.end || is_open_ended(last, text, grammar)) {
      return std::nullopt;
    }
  }
  std::erase_if(tokens, [](const Token& token) { return token.terminal == syntax::kComment; });
  const bool unclosed = !tokens.empty() && lies_in_unclosed_scope(tokens.back(), compilation);
  context.scope_offset = unclosed ? tokens.back().span.begin : context.word_start;
  if (!tokens.empty() && tokens.back().span.in(text) == ".") {
    context.path = path_before_dot(tokens, text, grammar);
    context.takes_name = false;
    return context;
  }

  const std::optional<Recogniser> recogniser = recognise_up_to(context.word_start, compilation);
  context.takes_name = !recogniser || recogniser->expects(grammar.identifier());
  context.takes_key = recogniser && takes_key(*recogniser, grammar);
  for (syntax::Terminal terminal = 0; terminal < grammar.tables().terminal_count(); ++terminal) {
    if (grammar.is_keyword(terminal) && (!recogniser || recogniser->expects(terminal))) {
      context.keywords.push_back(terminal);
    }
  }
  return context;
}

}  // namespace pasqal::lsp
