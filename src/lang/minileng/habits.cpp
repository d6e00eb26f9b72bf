#include "lang/minileng/habits.h"

#include <algorithm>
#include <array>
#include <optional>

#include "lang/minileng/syntax_messages.h"
#include "syntax/foreign_habits.h"
#include "syntax/messages.h"

namespace pasqal::lang::minileng {
namespace {

using syntax::ErrorSite;
using Repairs = std::vector<syntax::Repair>;

constexpr std::string_view kTypes = "entero caracter booleano";
constexpr std::size_t kLongestBody = 4000;
constexpr std::string_view kClosers = "fsi fmq fin";
constexpr std::string_view kForeignClosers = "finsi fin_si finmq finmientras fin_mientras";

// From Spanish pseudocode, Pascal and C.
constexpr auto kSpellings = std::to_array<syntax::ForeignSpelling>({
    {"entonces", "ent"},
    {"then", "ent"},
    {"if", "si"},
    {"sino", "si_no"},
    {"si no", "si_no"},
    {"else", "si_no"},
    {"finsi", "fsi"},
    {"fin_si", "fsi"},
    {"fin si", "fsi"},
    {"mientras", "mq"},
    {"mientras que", "mq"},
    {"mientras_que", "mq"},
    {"while", "mq"},
    {"finmientras", "fmq"},
    {"fin_mientras", "fmq"},
    {"fin mientras", "fmq"},
    {"finmq", "fmq"},
    {"fin mq", "fmq"},
    {"inicio", "principio"},
    {"begin", "principio"},
    {"end", "fin"},
    {"program", "programa"},
    {"procedure", "accion"},
    {"procedimiento", "accion"},
    {"int", "entero"},
    {"integer", "entero"},
    {"char", "caracter"},
    {"bool", "booleano"},
    {"boolean", "booleano"},
    {"==", "="},
    {"=<", "<="},
    {"=>", ">="},
});

bool starts_statement(const ErrorSite& site, std::size_t index) {
  return site.state_before(index).expects(site.grammar().terminal("leer"));
}

// `while (a > 0)` reads as a call, so its error shows only after the parenthesis.
void foreign_keyword_as_call(const ErrorSite& site, Repairs& repairs) {
  if (!site.is(site.error() - 1, ")")) {
    return;
  }
  const std::optional<std::size_t> open = site.find_open_bracket(site.error() - 1);
  if (!open || !site.is_word(*open - 1, "if while mientras")) {
    return;
  }
  const std::size_t word = *open - 1;
  const Span span = site.token(word).span;
  const std::string meant = site.is_word(word, "if") ? "si" : "mq";
  const Fix fix{{messages::kWriteInstead, {meant}}, {{span, meant}}};
  const Diagnostic error{&messages::kForeignSpelling, span, {site.text(word), meant}, {}, fix};
  repairs.push_back({{site.replace(word, *open, meant)}, error, true});
}

// In `finsi finmientras` the first word reads as a call and the second as another, so mending one
// at a time would lose to inserting `;`.
void foreign_closers(const ErrorSite& site, Repairs& repairs) {
  if (repairs.empty()) {
    return;
  }
  syntax::Repair run = repairs.front();
  if (!run.diagnostic || !run.diagnostic->fix) {
    return;
  }
  Fix& fix = *run.diagnostic->fix;
  for (std::size_t at = run.edits.back().end(); site.is_word(at, kForeignClosers); ++at) {
    const std::string meant = site.is_word(at, "finsi fin_si") ? "fsi" : "fmq";
    run.edits.push_back(site.replace(at, at + 1, meant));
    fix.edits.push_back({site.token(at).span, meant});
  }
  if (run.edits.size() > 1) {
    repairs.push_back(std::move(run));
  }
}

// How many blocks the text closes from the error to the end of its body, beyond those it opens.
std::size_t closers_ahead(const ErrorSite& site) {
  std::size_t opened = 0;
  std::size_t closed = 0;
  const std::size_t limit = std::min(site.error() + kLongestBody, site.end_of_text());
  for (std::size_t at = site.error(); at < limit && !site.is(at, "accion principio"); ++at) {
    if (site.is(at, "si mq")) {
      ++opened;
    } else if (site.is(at, kClosers)) {
      ++closed;
    }
  }
  return closed - std::min(opened, closed);
}

// The words that would close all that is open at the error, innermost first.
std::vector<syntax::Terminal> closers_due(const ErrorSite& site) {
  const std::vector<syntax::Terminal> closers = site.grammar().terminals(kClosers);
  syntax::Recogniser state = site.state_before(site.error());
  std::vector<syntax::Terminal> due;
  for (;;) {
    const auto closer =
        std::ranges::find_if(closers, [&](auto each) { return state.expects(each); });
    if (closer == closers.end()) {
      return due;
    }
    state.feed(*closer);
    due.push_back(*closer);
  }
}

// `fsi` for `fmq` and the like. Counting words, unlike parsing on, tells a wrong one from a surplus
// or missing one even if another mistake follows.
void wrong_closer(const ErrorSite& site, Repairs& repairs) {
  if (!site.is(site.error(), kClosers)) {
    return;
  }
  const std::vector<syntax::Terminal> due = closers_due(site);
  if (!due.empty() && due.size() == closers_ahead(site)) {
    repairs.push_back({.edits = {{site.error(), 1, {due.front()}}}, .cost = 1});
  }
}

syntax::Repair removal(const ErrorSite& site, std::size_t at, const DiagnosticKind& kind) {
  const Span span = site.token(at).span;
  const Fix fix{{messages::kRemove, {site.text(at)}}, {{span, ""}}};
  return {{site.replace(at, at + 1, "")}, Diagnostic{&kind, span, {site.text(at)}, {}, fix}, true};
}

void surplus_tokens(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (site.is(at, ";") && starts_statement(site, at)) {
    repairs.push_back(removal(site, at, kLoneSemicolon));
    // In case it is all that its block holds.
    repairs.push_back({{site.insert(at, "escribir ( string )")},
                       Diagnostic{&kLoneSemicolon, site.token(at).span},
                       true,
                       1});
  }
  if (site.is(at, ";") && site.is(at - 1, "fin")) {
    repairs.push_back(removal(site, at, kLoneSemicolon));
  }
  // The word reads as a call that lacks its `;`.
  if (at > site.earliest() && site.is_word(at - 1, "hacer do entonces") &&
      starts_statement(site, at - 1) &&
      site.state_before(at - 1).expects(site.grammar().terminal("and"))) {
    repairs.push_back(removal(site, at - 1, kWordAfterCondition));
  }
}

void statement_mistakes(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const Span span = site.token(at).span;
  if (site.is(at, "=") && site.expects(":=")) {
    const Fix fix{{messages::kWriteInstead, {":="}}, {{span, ":="}}};
    const Diagnostic error{&messages::kEqualsForAssignment, span, {}, {}, fix};
    repairs.push_back({{site.replace(at, at + 1, ":=")}, error, true});
  }
  if (site.is(at, "fin fsi si_no fmq") && starts_statement(site, at)) {
    const Diagnostic error{&kEmptyBlock, site.after(at - 1), {site.text(at)}};
    repairs.push_back({{site.insert(at, "escribir ( string ) ;")}, error, true});
  }
  const bool operator_follows = site.is(at - 1, "string") && site.is(at, "+ - = <> < <= > >=");
  if (operator_follows || (site.is(at, "string") && site.expects("character"))) {
    const std::size_t string = operator_follows ? at - 1 : at;
    syntax::Repair repair{{site.replace(string, string + 1, "character")},
                          Diagnostic{&kStringAsOperand, site.token(string).span}};
    if (operator_follows && site.is(at + 1, "string")) {
      repair.edits.push_back(site.replace(at + 1, at + 2, "character"));
    }
    repairs.push_back(std::move(repair));
  }
}

void declaration_mistakes(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const Span span = site.token(at).span;
  if (site.is(at, kTypes) && site.is(at + 1, "identifier")) {
    const std::optional<std::size_t> end = site.find_level(at, ";");
    if (site.expects("val")) {
      repairs.push_back({{site.insert(at, "val")}, Diagnostic{&kMissingMode, span}});
    } else if (site.is(at - 1, ",") && site.find_level(at, ")")) {
      repairs.push_back({{site.replace(at - 1, at, "; val")}, Diagnostic{&kMissingMode, span}});
    } else if (end && site.starts_line(at) && (site.expects("accion") || site.expects("leer"))) {
      const Diagnostic error{&kLateDeclaration, site.span(at, *end)};
      repairs.push_back({{site.replace(at, *end + 1, "")}, error});
    }
  }
  const std::optional<std::size_t> open = site.find_open_bracket(at);
  const std::optional<std::size_t> close = site.find_level(at, "]");
  if (open && close && site.is(*open, "[") && *close > *open + 1 &&
      !site.state_before(*open + 1).expects(site.grammar().identifier())) {
    const Diagnostic error{&kLengthNotLiteral, site.span(*open + 1, *close - 1)};
    repairs.push_back({{site.replace(*open + 1, *close, "number")}, error});
  }
}

}  // namespace

std::vector<syntax::Repair> habitual_mistakes(const ErrorSite& site) {
  Repairs repairs;
  syntax::add_foreign_spellings(site, kSpellings, repairs);
  foreign_closers(site, repairs);
  foreign_keyword_as_call(site, repairs);
  wrong_closer(site, repairs);
  surplus_tokens(site, repairs);
  statement_mistakes(site, repairs);
  declaration_mistakes(site, repairs);
  return repairs;
}

}  // namespace pasqal::lang::minileng
