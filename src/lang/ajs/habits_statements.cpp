#include <algorithm>
#include <optional>
#include <utility>

#include "lang/ajs/habits.h"
#include "lang/ajs/syntax_messages.h"
#include "syntax/fixes.h"
#include "syntax/foreign_habits.h"

namespace pasqal::lang::ajs {
namespace {

using syntax::ErrorSite;

constexpr std::string_view kBasicTypes = "int float character boolean";
constexpr std::size_t kLongestConstruct = 2000;  // In tokens.
// For a repair that a slip of one token would explain as well.
constexpr int kAfterSlips = 16;

// The `closer` that matches the first `opener` from `from` on, or the outermost of `depth` before
// it.
std::optional<std::size_t> find_closer(const ErrorSite& site, std::size_t from,
                                       std::string_view opener, std::string_view closer,
                                       int depth = 0) {
  for (std::size_t index = from; index < from + kLongestConstruct && index < site.end_of_text();
       ++index) {
    depth += site.is(index, opener) ? 1 : 0;
    if (site.is(index, closer) && --depth <= 0) {
      return depth == 0 ? std::optional(index) : std::nullopt;
    }
  }
  return std::nullopt;
}

void foreign_declaration(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const bool by_type = site.is(at, kBasicTypes) && site.expects("let");
  const std::size_t word = by_type ? at : at - 1;
  if ((by_type || site.is_word(word, "var const char bool double")) &&
      site.is(word + 1, "identifier")) {
    const Span span = site.token(word).span;
    const Fix fix = syntax::fix_by_writing(span, "let");
    repairs.push_back({{site.replace(word, word + 1, "let")},
                       Diagnostic{&kForeignDeclaration, span, {site.text(word)}, {}, fix},
                       true});
  }
}

void misplaced_or_missing_type(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (site.is(at, kBasicTypes) && site.is(at - 1, ":") && site.expects("identifier") &&
      !site.expects("integer")) {
    const Span span{site.after(at - 2).end, site.after(at).end};
    const Fix fix = syntax::fix_by_removing(site, span);
    repairs.push_back({{site.replace(at - 1, at + 1, "")},
                       Diagnostic{&kBasicAnnotation, site.token(at).span, {site.text(at)}, {}, fix},
                       true});
  } else if (site.is(at, "}") && site.is(at - 1, "{") && site.expects("string")) {
    repairs.push_back({{site.insert(at, "string : int")},
                       Diagnostic{&kEmptyType, site.span(at - 1, at)},
                       false,
                       kAfterSlips});
  } else if (site.is(at, "{") && site.is(at - 1, ")") && site.expects(":")) {
    repairs.push_back({{site.insert(at, ": identifier")},
                       Diagnostic{&kMissingType, site.after(at - 1), {kOfTheResult}}});
  } else if (site.is(at, ", )") && site.is(at - 1, "identifier") && site.expects(":")) {
    const Phrase parameter(kOfParameter, {excerpt(site.text(at - 1))});
    const syntax::Repair repair{{site.insert(at, ": identifier")},
                                Diagnostic{&kMissingType, site.after(at - 1), {parameter}},
                                false,
                                kAfterSlips};
    // The keys of an object look the same.
    if (site.find_before(at, "function")) {
      repairs.push_back(repair);
    }
  }
}

bool follows_its_type_declaration(const ErrorSite& site, std::size_t name) {
  for (std::size_t back = 1; back < std::min(name, kLongestConstruct); ++back) {
    if (site.text(name - back) == site.text(name) && site.is(name - back - 1, "type")) {
      return true;
    }
  }
  return false;
}

// A `,` or a `;` would do as well after a name, but leave the variable without its type or value.
void missing_colon_or_equals(const ErrorSite& site, Repairs& repairs) {
  constexpr int kBeforeOtherInsertions = 9;
  const std::size_t at = site.error();
  if (site.starts_line(at) || !site.is(at - 1, "identifier") || !site.expects("=")) {
    return;
  }
  const bool names_type = site.expects(":") && follows_its_type_declaration(site, at);
  if (names_type || !site.expects(",")) {
    repairs.push_back(
        {.edits = {site.insert(at, names_type ? ":" : "=")}, .cost = kBeforeOtherInsertions});
  }
}

void for_loop(const ErrorSite& site, Repairs& repairs) {
  const std::optional<std::size_t> open = site.find_open_bracket(site.error());
  if (!open || !site.is_word(*open - 1, "for")) {
    return;
  }
  if (const std::optional<std::size_t> close = find_closer(site, *open, "(", ")")) {
    repairs.push_back({{site.replace(*open - 1, *close + 1, "while ( tr )")},
                       Diagnostic{&kNoFor, site.token(*open - 1).span}});
  }
}

void missing_braces(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (!site.is(at - 1, ") else") || !site.expects("{")) {
    return;
  }
  if (site.is(at - 1, "else") && site.is(at, "if")) {
    repairs.push_back(
        {{site.replace(at - 1, at, "")}, Diagnostic{&kElseIf, site.span(at - 1, at)}});
  } else if (const std::optional<std::size_t> end = site.find_level(at, ";"); end && *end > at) {
    const Fix fix{kAddBraces, {{site.before(at), "{ "}, {site.after(*end), " }"}}};
    repairs.push_back({{site.insert(at, "{"), site.insert(*end + 1, "}")},
                       Diagnostic{&kMissingBraces, site.after(at - 1), {}, {}, fix},
                       true,
                       kAfterSlips});
  }
}

void missing_parentheses(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const std::optional<std::size_t> brace = site.find_level(at, "{");
  if (site.is(at - 1, "if while") && brace && *brace > at) {
    const Fix fix = syntax::fix_by_parentheses(site, at, *brace - 1);
    repairs.push_back({{site.insert(at, "("), site.insert(*brace, ")")},
                       Diagnostic{&kBareCondition, site.span(at, *brace - 1), {}, {}, fix},
                       true});
  }
}

void empty_statement(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (site.is(at, ";") && site.is(at - 1, "} ;") && site.expects("let")) {
    repairs.push_back(syntax::extra_token(site));
  }
}

// Its absence shows too late for the general repairs: at the brace after the condition.
void missing_keyword(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const auto open =
      site.is(at, "{") && site.is(at - 1, ")") ? site.find_open_bracket(at - 1) : std::nullopt;
  if (open) {
    repairs.push_back({{site.insert(*open, "if")},
                       Diagnostic{&kBareBlock, site.token(at).span},
                       false,
                       kAfterSlips});
  }
}

void bare_block(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (site.is(at, "{") && site.expects("let")) {
    repairs.push_back({{site.insert(at, "while ( tr )")},
                       Diagnostic{&kBareBlock, site.token(at).span},
                       false,
                       kAfterSlips});
  }
}

// The `}` that ends the block in which a token stands.
std::optional<std::size_t> end_of_block(const ErrorSite& site, std::size_t from) {
  return find_closer(site, from, "{", "}", 1);
}

// A function that returns in each branch, and not at its end, has one mistake.
void returns_in_branches(const ErrorSite& site, Repairs& repairs) {
  constexpr int kDeepestBranch = 8;
  syntax::Repair repair{{}, Diagnostic{&kMisplacedReturn, site.token(site.error()).span}};
  std::size_t next = site.error();
  std::optional<std::size_t> close = end_of_block(site, next);
  for (int depth = 0; close && depth < kDeepestBranch; ++depth) {
    close = end_of_block(site, *close + 1);
    for (; close && next < *close; ++next) {
      const auto end = site.is(next, "return") ? site.find_level(next, ";") : std::nullopt;
      if (end) {
        repair.edits.push_back(site.replace(next, *end + 1, ""));
      }
    }
    if (close && site.is(*close - 1, "}")) {
      repairs.push_back(repair);
      repairs.back().edits.push_back(site.insert(*close, "return integer ;"));
    }
  }
}

void statements_after_return(const ErrorSite& site, Repairs& repairs) {
  std::size_t keyword = site.error() - 1;
  while (keyword > site.earliest() && !site.is(keyword, "return")) {
    --keyword;
  }
  if (const std::optional<std::size_t> close = end_of_block(site, site.error())) {
    repairs.push_back({{site.replace(site.error(), *close, "")},
                       Diagnostic{&kMisplacedReturn, site.token(keyword).span},
                       false,
                       kAfterSlips});
  }
}

void misplaced_or_missing_return(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (site.is(at, "return") && site.expects("let")) {
    if (const std::optional<std::size_t> end = site.find_level(at, ";")) {
      repairs.push_back(
          {{site.replace(at, *end + 1, "")}, Diagnostic{&kMisplacedReturn, site.token(at).span}});
    }
    returns_in_branches(site, repairs);
  } else if (site.is(at, "}") && site.expects("return")) {
    repairs.push_back(
        {{site.insert(at, "return integer ;")}, Diagnostic{&kMissingReturn, site.after(at - 1)}});
  } else if (site.is(at - 1, ";") && !site.expects("let")) {
    statements_after_return(site, repairs);
  }
}

void nested_function(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (!site.is(at, "function") || !site.is(at + 1, "identifier") || !site.expects("let")) {
    return;
  }
  if (const std::optional<std::size_t> close = find_closer(site, at, "{", "}")) {
    repairs.push_back(
        {{site.replace(at, *close + 1, "")}, Diagnostic{&kNestedFunction, site.span(at, at + 1)}});
  }
}

}  // namespace

void add_statement_habits(const ErrorSite& site, Repairs& repairs) {
  foreign_declaration(site, repairs);
  misplaced_or_missing_type(site, repairs);
  missing_colon_or_equals(site, repairs);
  for_loop(site, repairs);
  missing_braces(site, repairs);
  missing_parentheses(site, repairs);
  empty_statement(site, repairs);
  missing_keyword(site, repairs);
  bare_block(site, repairs);
  misplaced_or_missing_return(site, repairs);
  nested_function(site, repairs);
}

}  // namespace pasqal::lang::ajs
