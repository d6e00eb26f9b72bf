#include "daemon/lsp/words.h"

#include "syntax/scanner.h"

namespace pasqal::lsp {

WordKind word_kind(const syntax::Grammar& grammar, std::string_view word) {
  syntax::Scanner scanner(grammar, word);
  const syntax::Token token = scanner.next();
  if (token.span.size() != word.size() || token.flaw != syntax::Flaw::None) {
    return WordKind::Invalid;
  }
  if (grammar.is_keyword(token.terminal)) {
    return WordKind::Keyword;
  }
  return token.terminal == grammar.identifier() ? WordKind::Name : WordKind::Invalid;
}

Span without_quotes(Span name, std::string_view text) {
  const std::string_view written = name.in(text);
  const bool is_quoted = written.size() >= 2 && written.front() == '"' && written.back() == '"';
  return is_quoted ? Span{name.begin + 1, name.end - 1} : name;
}

}  // namespace pasqal::lsp
