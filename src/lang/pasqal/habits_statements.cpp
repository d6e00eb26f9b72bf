#include <optional>
#include <string>
#include <utility>

#include "base/unicode.h"
#include "lang/pasqal/habits.h"
#include "lang/pasqal/syntax_messages.h"
#include "syntax/messages.h"

namespace pasqal::lang::pasqal {
namespace {

using syntax::ErrorSite;

constexpr std::string_view kAnyStatement = "writeln ( )";
constexpr std::size_t kLongestCase = 1000;

bool starts_statement(const ErrorSite& site, std::size_t index) {
  return index >= site.earliest() && index <= site.error() &&
         site.state_before(index).expects(site.grammar().terminal("if"));
}

// The first token of the statement that has the error, or of the one that should start there.
std::optional<std::size_t> statement_start(const ErrorSite& site) {
  for (std::size_t index = site.error() + 1; index > site.earliest(); --index) {
    if (starts_statement(site, index - 1)) {
      return index - 1;
    }
  }
  return std::nullopt;
}

Diagnostic no_such_statement(const ErrorSite& site, std::size_t word, const Message& instead) {
  return {&kNoSuchStatement, site.token(word).span, {lower_case(site.text(word)), instead}};
}

std::optional<std::size_t> end_of_case(const ErrorSite& site, std::size_t start) {
  int depth = 0;
  for (std::size_t index = start; index < start + kLongestCase; ++index) {
    depth += site.is(index, "begin") || site.is_word(index, "case") ? 1 : 0;
    if (site.is(index, "end") && --depth == 0) {
      return index;
    }
  }
  return std::nullopt;
}

// Its `do`; or, for whoever learnt C first, the parenthesis that closes its condition.
std::optional<std::size_t> end_of_while_head(const ErrorSite& site, std::size_t start) {
  if (const std::optional<std::size_t> word = site.find_level(start, "do")) {
    return word;
  }
  return site.is(start + 1, "(") ? site.find_level(start + 2, ")") : std::nullopt;
}

void foreign_statement(const ErrorSite& site, std::size_t start, Repairs& repairs) {
  const auto replace = [&](std::optional<std::size_t> last, std::string_view stand_in,
                           Diagnostic diagnostic) {
    if (last) {
      repairs.push_back({{site.replace(start, *last + 1, stand_in)}, std::move(diagnostic)});
    }
  };
  if (site.is(start + 1, ":=")) {
    return;
  }
  if (site.is_word(start, "while")) {
    replace(end_of_while_head(site, start), kAnyHead, {&kNoWhile, site.token(start).span});
  } else if (site.is_word(start, "with")) {
    replace(site.find_level(start, "do"), kAnyHead, no_such_statement(site, start, kInsteadOfWith));
  } else if (site.is_word(start, "case")) {
    replace(end_of_case(site, start), kAnyStatement,
            no_such_statement(site, start, kInsteadOfCase));
  } else if (site.is_word(start, "return exit break continue goto halt")) {
    const Message& instead = site.is_word(start, "return exit") ? kInsteadOfReturn : kInsteadOfJump;
    replace(site.find_level(start, ";"), "writeln ( ) ;", no_such_statement(site, start, instead));
  }
}

// Whether a condition has its parentheses, though what should follow it may be missing.
bool is_parenthesised(const ErrorSite& site, std::size_t first, std::size_t end) {
  const std::optional<std::size_t> close = site.find_level(first + 1, ")");
  if (!site.is(first, "(") || !close) {
    return false;
  }
  return *close + 1 == end || !site.is(*close + 1, "+ - and or < > = <> in");
}

// `keyword` is the `if`, `until` or `for` that the error follows.
void missing_parentheses(const ErrorSite& site, std::size_t keyword, Repairs& repairs) {
  const bool is_for = site.is(keyword, "for");
  const std::string_view after_condition = site.is(keyword, "if") ? "then" : "; end until";
  const std::size_t first = keyword + 1;
  const std::optional<std::size_t> end = site.find_level(first, is_for ? "do" : after_condition);
  if (!end || *end == first) {
    return;
  }
  if (is_parenthesised(site, first, *end)) {
    return;
  }
  Diagnostic error{&kMissingParentheses, site.span(first, *end - 1), {site.text(keyword)}};
  error.fix =
      Fix{messages::kAddParentheses, {{site.before(first), "("}, {site.after(*end - 1), ")"}}};
  repairs.push_back({{site.insert(first, "("), site.insert(*end, ")")}, error, true, 1});
  // In case there is a second mistake in between.
  const std::string_view stand_in = is_for ? "( identifier := number to number )" : "( true )";
  repairs.push_back({{site.replace(first, *end, stand_in)}, error, false, kAfterSmallRepairs});
}

void missing_parentheses(const ErrorSite& site, Repairs& repairs) {
  for (std::size_t index = site.error(); index > site.earliest(); --index) {
    if (site.is(index - 1, "if until for")) {
      missing_parentheses(site, index - 1, repairs);
    }
    if (site.is(index - 1, "if until for ; then do begin")) {
      return;
    }
  }
}

void missing_empty_parentheses(const ErrorSite& site, Repairs& repairs) {
  const std::size_t name = site.error() - 1;
  const bool declared = site.is(name - 1, "procedure") && site.is(name, "identifier");
  const bool called = starts_statement(site, name) && site.is(name, "identifier write writeln");
  if (site.is(site.error(), ";") && (declared || called)) {
    Diagnostic error{&kMissingEmptyParentheses, site.token(name).span, {excerpt(site.text(name))}};
    error.fix = Fix{{messages::kInsert, {"()"}}, {{site.after(name), "()"}}};
    const bool certain = declared || site.is(name, "writeln");
    repairs.push_back({{site.insert(site.error(), "( )")}, std::move(error), certain, 1});
  }
}

// `write(a, b)` and `writeln(a)`, at the token `start`.
void write_arguments(const ErrorSite& site, std::size_t start, Repairs& repairs) {
  const bool is_line = site.is(start, "writeln");
  const std::size_t first = start + 2;
  const std::optional<std::size_t> close = site.find_level(first, ")");
  if (!site.is(start + 1, "(") || !close || *close <= site.error() ||
      !(is_line || site.is(site.error(), ","))) {
    return;
  }
  std::string statements;
  for (std::size_t next = first; next < *close;) {
    const std::size_t end = site.find_level(next, ", )").value_or(*close);
    if (end == next) {
      return;
    }
    statements += statements.empty() ? "" : "; ";
    statements += "write(" + std::string(site.text(site.span(next, end - 1))) + ")";
    next = end + 1;
  }
  statements += is_line ? "; writeln()" : "";
  Diagnostic error{is_line ? &kWritelnTakesNone : &kWriteTakesOne,
                   site.span(site.error(), *close - 1)};
  // As the whole body of an `if` or `for`, the statements would need a block around them.
  if (!site.is(start - 1, "then else do")) {
    error.fix = Fix{{messages::kWriteInstead, {excerpt(statements)}},
                    {{site.span(start, *close), statements}}};
  }
  repairs.push_back({{site.replace(site.error(), *close, "")}, error});
  // The same story, told in case the statement also lacks its `;`.
  if (is_line) {
    repairs.push_back({{site.replace(start, start + 1, "write")}, std::move(error), false, 1});
  }
}

void field_width(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const std::optional<std::size_t> close = site.find_level(at, ")");
  if (site.is(at, ":") && site.is(at + 1, "number identifier") && close) {
    repairs.push_back(without(site, at, *close, kFieldWidths));
  }
}

void assignment_operator(const ErrorSite& site, std::size_t start, Repairs& repairs) {
  const std::size_t at = site.error();
  const Span span = site.token(at).span;
  if (site.is(at, "=") && site.expects(":=")) {
    const Fix fix{{messages::kWriteInstead, {":="}}, {{span, ":="}}};
    repairs.push_back({{site.replace(at, at + 1, ":=")},
                       Diagnostic{&messages::kEqualsForAssignment, span, {}, {}, fix},
                       true});
  }
  const std::optional<std::size_t> end = site.find_level(at, ";");
  const bool chained = site.is(at, ":=") && site.is(at - 1, "identifier ^") &&
                       site.find_level(start, ":=") < at && !site.starts_line(at - 1);
  if (chained && end) {
    repairs.push_back({{site.replace(at, *end, "")}, Diagnostic{&kChainedAssignment, span}});
  }
}

void compound_assignment(const ErrorSite& site, std::size_t start, Repairs& repairs) {
  const std::size_t at = site.error();
  const std::string_view sign = site.text(site.span(at, at + 1));
  if (at == start || !site.expects(":=")) {
    return;
  }
  if (sign == "+=" || sign == "-=") {
    repairs.push_back(without(site, at, at + 2, kCompoundAssignment, ":="));
  } else if (sign == "++" || sign == "--") {
    repairs.push_back(without(site, at, at + 2, kCompoundAssignment, ":= number"));
  }
}

void inline_declaration(const ErrorSite& site, std::size_t start, Repairs& repairs) {
  const std::size_t name = site.is(start, "var") ? start + 1 : start;
  const std::optional<std::size_t> end = site.find_level(name, ";");
  const std::optional<std::size_t> colon = site.find_level(name, ":");
  const bool as_in_pascal = site.is(name, "identifier") && site.is(name + 1, ", :") && colon &&
                            site.is(*colon + 1, "integer boolean ^ identifier") &&
                            (name > start || !site.is(*colon + 1, "identifier"));
  const bool as_in_c = site.is(start, "integer boolean") && site.is(start + 1, "identifier");
  if (end && (as_in_pascal || (as_in_c && !site.starts_line(start + 1)))) {
    repairs.push_back(without(site, start, *end + 1, kInlineDeclarations));
  }
}

void empty_statement(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const bool is_a_body = site.is(at - 1, "then else do");
  syntax::Repair repair =
      without(site, at, at + 1, kEmptyStatement, is_a_body ? "writeln ( ) ;" : "");
  repair.certain = true;
  if (!is_a_body) {
    repair.diagnostic->fix = Fix{{messages::kRemove, {";"}}, {{site.token(at).span, ""}}};
  }
  repairs.push_back(std::move(repair));
}

}  // namespace

void add_statement_habits(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (const std::optional<std::size_t> start = statement_start(site)) {
    foreign_statement(site, *start, repairs);
    assignment_operator(site, *start, repairs);
    if (site.is(*start, "write writeln")) {
      write_arguments(site, *start, repairs);
      field_width(site, repairs);
    }
    compound_assignment(site, *start, repairs);
    inline_declaration(site, *start, repairs);
    if (*start == at && site.is(at, ";")) {
      empty_statement(site, repairs);
    }
  }
  if (site.is_word(at, "downto")) {
    repairs.push_back(
        {{site.replace(at, at + 1, "to")}, Diagnostic{&kNoDownto, site.token(at).span}, true});
  }
  missing_parentheses(site, repairs);
  missing_empty_parentheses(site, repairs);
}

}  // namespace pasqal::lang::pasqal
