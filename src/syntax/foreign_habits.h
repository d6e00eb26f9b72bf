#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "base/diagnostic.h"
#include "syntax/error_site.h"
#include "syntax/scanner.h"

// What people write because another language does.
namespace pasqal::messages {

inline constexpr DiagnosticKind kForeignSpelling{
    "foreign-spelling",
    Severity::Error,
    Stage::Syntax,
    {"this language writes `{1}` instead of `{0}`",
     "en este lenguaje se escribe `{1}` en vez de `{0}`"}};

inline constexpr DiagnosticKind kSlashComment{
    "slash-comment",
    Severity::Error,
    Stage::Syntax,
    {"`{0}` starts no comment in this language", "`{0}` no abre un comentario en este lenguaje"},
    {"a comment goes from `{1}` to the end of its line",
     "un comentario va desde `{1}` hasta el final de su línea"}};

}  // namespace pasqal::messages

namespace pasqal::syntax {

struct ForeignSpelling {
  std::string_view written;  // One token or two, as they stand in the text.
  std::string_view meant;    // The name of a token of the grammar.
};

// Proposes each spelling that has the error's token in it, or ends right before it.
void add_foreign_spellings(const ErrorSite& site, std::span<const ForeignSpelling> spellings,
                           std::vector<Repair>& repairs);

// Where a statement may start with a name, a misspelt keyword only shows at the next token. This
// makes it a likelier story than a token missing there.
void add_misspelt_keywords(const ErrorSite& site, std::vector<Repair>& repairs);

// For a language that skips a stray character: where the text makes sense without it, what is left
// is checked in full.
void add_skipped_stray(const ErrorSite& site, std::vector<Repair>& repairs);

// The removal of the error's token, for where it surely has no place.
Repair extra_token(const ErrorSite& site);

// Takes a `//` or `/* */` comment, if one is next, for a language whose own start with `mark`.
std::optional<Token> take_slash_comment(Scanner& scanner, std::string_view mark);

}  // namespace pasqal::syntax
