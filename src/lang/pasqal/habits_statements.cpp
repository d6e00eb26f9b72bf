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

constexpr std::string_view kAnyHead = "if ( true ) then";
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
    replace(site.find_level(start, "do"), kAnyHead, {&kNoWhile, site.token(start).span});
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

// `keyword` is the `if`, `until` or `for` that the error follows.
void missing_parentheses(const ErrorSite& site, std::size_t keyword, Repairs& repairs) {
  const bool is_for = site.is(keyword, "for");
  const std::string_view after_condition = site.is(keyword, "if") ? "then" : "; end until";
  const std::size_t first = keyword + 1;
  const std::optional<std::size_t> end = site.find_level(first, is_for ? "do" : after_condition);
  if (!end || *end == first) {
    return;
  }
  if (site.is(first, "(") && site.find_level(first + 1, ")") == *end - 1) {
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
  repairs.push_back({{site.replace(site.error(), *close, "")}, std::move(error)});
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

}  // namespace

void add_statement_habits(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (const std::optional<std::size_t> start = statement_start(site)) {
    foreign_statement(site, *start, repairs);
    assignment_operator(site, *start, repairs);
    if (site.is(*start, "write writeln")) {
      write_arguments(site, *start, repairs);
    }
    if (*start == at && site.is(at, "begin") && !site.is(at + 1, "begin")) {
      repairs.push_back(
          {{site.insert(at, kAnyHead)}, Diagnostic{&kFreeBlock, site.token(at).span}});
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
