#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/phrase.h"
#include "syntax/parse_tables.h"
#include "syntax/repair.h"
#include "syntax/token.h"

namespace pasqal::syntax {

class ErrorSite;
class Scanner;

// Ties an enumerator of a front end to the name of a node or field in its grammar.
struct Named {
  template <typename Enum>
  constexpr Named(Enum enumerator, std::string_view grammar_name)
      : value(static_cast<std::uint8_t>(enumerator)), name(grammar_name) {}

  std::uint8_t value;
  std::string_view name;
};

// A token that has many spellings.
struct OpenToken {
  std::string_view name;    // As in the grammar.
  std::string_view sample;  // A spelling that can stand in for a missing or malformed one.
  Message description;      // "a number"
};

// Lets a message say "an expression" instead of listing every token that can start one.
struct TokenGroup {
  Message description;
  std::string_view tokens;  // It applies where all of these are expected.
};

// Lists of tokens are written by their names in the grammar, with blanks between.
struct GrammarDefinition {
  const TSLanguage* language;
  std::span<const Named> nodes;  // The enumerator 0 is left for all that are not listed.
  std::span<const Named> fields;
  std::span<const OpenToken> open_tokens;  // The identifier comes first.
  std::span<const TokenGroup> groups;
  bool ignores_case;
  // Each opens a construct that may hold its like, and so counts toward the limit on nesting.
  std::string_view nesting_tokens;
  // Taking, again and again, the first of these that fits must finish any text.
  std::string_view closing_tokens;
};

// A Tree-sitter grammar with what a compiler needs beside it: lexical errors, and words for its
// tokens. The grammar must have no conflicts and no external scanner.
class Grammar {
 public:
  explicit Grammar(const GrammarDefinition& definition);
  virtual ~Grammar() = default;

  // Reads a comment or an open token at the scanner's place. It must accept as flawless only what
  // the grammar accepts. Text more than two bytes past such a token may turn it into a flawed one
  // only if that text holds an error anyway. Nothing means that punctuation, or a stray, is next.
  virtual std::optional<Token> scan(Scanner& scanner) const = 0;

  // Proposes repairs for the mistakes that this language's users are known to make. Each is tried
  // before it is believed.
  virtual std::vector<Repair> known_mistakes(const ErrorSite& /*site*/) const { return {}; }

  const GrammarDefinition& definition() const { return definition_; }
  const ParseTables& tables() const { return tables_; }

  // Throws for a name that the grammar lacks.
  Terminal terminal(std::string_view name) const;
  std::vector<Terminal> terminals(std::string_view names) const;
  Terminal identifier() const { return identifier_; }

  std::string_view name(Terminal terminal) const;
  std::string_view spelling(Terminal terminal) const;
  Phrase describe(Terminal terminal) const;
  bool is_open(Terminal terminal) const { return open_token(terminal) != nullptr; }
  bool is_keyword(Terminal terminal) const;
  // 1 if it opens a construct that may nest, -1 if it is the bracket that closes one.
  int nesting_step(Terminal terminal) const { return terminals_[terminal].nesting_step; }
  std::span<const Terminal> closing_tokens() const { return closing_; }

  // The keyword that `word` spells, or else the identifier.
  Terminal classify_word(std::string_view word) const;
  // The longest punctuation that `text` starts with, or else `kStray`.
  Terminal match_punctuation(std::string_view text) const;

  std::uint8_t node_enumerator(std::uint16_t symbol) const { return nodes_[symbol]; }
  std::uint8_t field_enumerator(std::uint16_t field) const { return fields_[field]; }

 private:
  struct TerminalInfo {
    std::string_view name;
    const OpenToken* open = nullptr;
    int nesting_step = 0;
  };

  const OpenToken* open_token(Terminal terminal) const;
  void index_terminals();
  void index_nodes_and_fields();

  GrammarDefinition definition_;
  ParseTables tables_;
  std::vector<TerminalInfo> terminals_;
  std::array<std::vector<Terminal>, 256> by_first_byte_;  // Of fixed spellings, longest first.
  std::vector<Terminal> closing_;
  Terminal identifier_ = 0;
  std::vector<std::uint8_t> nodes_;
  std::vector<std::uint8_t> fields_;
};

// The words of a list that has blanks between them.
std::vector<std::string_view> split_names(std::string_view names);

}  // namespace pasqal::syntax
