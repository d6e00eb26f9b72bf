#include <algorithm>
#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "base/unicode.h"
#include "daemon/lsp/features.h"
#include "daemon/lsp/symbol_kinds.h"
#include "syntax/scanner.h"

namespace pasqal::lsp {
namespace {

constexpr auto kTokenTypes = std::to_array<std::string_view>(
    {"keyword", "comment", "number", "string", "operator", "namespace", "type", "variable",
     "parameter", "property", "function"});
constexpr auto kModifiers = std::to_array<std::string_view>({"declaration", "readonly"});
constexpr std::uint32_t kDeclaration = 1;
constexpr std::uint32_t kReadonly = 2;

struct Highlight {
  std::string_view type;
  std::uint32_t modifiers = 0;
};

std::optional<Highlight> highlight_of(const syntax::Token& token, Document& document) {
  const syntax::Grammar& grammar = document.grammar();
  const std::string_view text = token.span.in(document.text());
  const Occurrence* name = occurrence_at(document.occurrences(), token.span.begin);
  if (name != nullptr && name->span == token.span) {
    const Symbol::Kind kind = name->symbol().kind;
    return Highlight{kinds_of(kind).token, (name->declares ? kDeclaration : 0) |
                                               (kind == Symbol::Kind::Constant ? kReadonly : 0)};
  }
  if (token.terminal == syntax::kComment) {
    return Highlight{"comment"};
  }
  if (token.terminal == syntax::kStray || token.terminal == grammar.identifier()) {
    return std::nullopt;
  }
  if (grammar.is_keyword(token.terminal)) {
    return Highlight{"keyword"};
  }
  if (grammar.is_open(token.terminal)) {
    return Highlight{is_digit(grammar.spelling(token.terminal).front()) ? "number" : "string"};
  }
  const bool is_punctuation = text.size() == 1 && text.find_first_of("()[]{},;:.") == 0;
  return is_punctuation ? std::nullopt : std::optional(Highlight{"operator"});
}

// Five numbers for each token, whose place counts from that of the one before.
class TokenEncoder {
 public:
  explicit TokenEncoder(Document& document) : document_(document) {}

  // Line by line, since few editors take a token that spans several.
  void add(Span span, Highlight highlight) {
    const auto type = std::ranges::find(kTokenTypes, highlight.type) - kTokenTypes.begin();
    while (span.begin < span.end) {
      const std::string_view rest = span.in(document_.text());
      const std::string_view line = rest.substr(0, rest.find('\n'));
      if (!line.empty()) {
        const Point start = document_.point_of(span.begin);
        const std::uint32_t origin = start.line == last_.line ? last_.character : 0;
        data_.insert(data_.end(),
                     {start.line - last_.line, start.character - origin, count_utf16_units(line),
                      static_cast<std::uint32_t>(type), highlight.modifiers});
        last_ = start;
      }
      span.begin += line.size() + 1;
    }
  }

  const std::vector<std::uint32_t>& data() const { return data_; }

 private:
  Document& document_;
  std::vector<std::uint32_t> data_;
  Point last_;
};

}  // namespace

Json semantic_token_legend() {
  return {{"tokenTypes", kTokenTypes}, {"tokenModifiers", kModifiers}};
}

Json semantic_tokens(const Query& query) {
  Document& document = query.document;
  TokenEncoder encoder(document);
  for (const syntax::Token& token : syntax::scan_all(document.grammar(), document.text())) {
    if (const std::optional<Highlight> highlight = highlight_of(token, document)) {
      encoder.add(token.span, *highlight);
    }
  }
  return {{"data", encoder.data()}};
}

}  // namespace pasqal::lsp
