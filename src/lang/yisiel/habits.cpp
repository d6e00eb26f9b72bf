#include "lang/yisiel/habits.h"

#include <array>
#include <optional>
#include <utility>

#include "lang/yisiel/messages.h"
#include "syntax/fixes.h"
#include "syntax/foreign_habits.h"

namespace pasqal::lang::yisiel {
namespace {

using syntax::ErrorSite;
using Repairs = std::vector<syntax::Repair>;

constexpr std::string_view kComparisonTokens = "< <= > >= = !=";
constexpr std::size_t kLongestCommand = 500;
// One slip of the hand is a likelier story than a repair of this cost.
constexpr int kAfterSmallRepairs = 13;

constexpr auto kForeignSpellings = std::to_array<syntax::ForeignSpelling>({
    {"=", "<-"},          {":=", "<-"},          {"==", "="},     {"<>", "!="},
    {"=<", "<="},         {"=>", ">="},          {"=>", "->"},    {"then", "->"},
    {"[]", "|"},          {"else", "true"},      {"and", "&&"},   {"or", "||"},
    {"not", "~"},         {"div", "/"},          {"mod", "%"},    {"int", "value"},
    {"integer", "value"}, {"procedure", "proc"}, {"while", "do"}, {"print", "show"},
});

int change_of_depth(const ErrorSite& site, std::size_t index) {
  return static_cast<int>(site.is(index, "if do begin")) -
         static_cast<int>(site.is(index, "fi od end"));
}

// The `->` of the guarded command that ends at the error.
std::optional<std::size_t> arrow_before(const ErrorSite& site) {
  int depth = 0;
  for (std::size_t index = site.error(); index > site.earliest(); --index) {
    depth -= change_of_depth(site, index - 1);
    if (depth == 0 && site.is(index - 1, "->")) {
      return index - 1;
    }
  }
  return std::nullopt;
}

// The first of `enders` after the instructions that follow the error.
std::optional<std::size_t> end_of_instructions(const ErrorSite& site, std::string_view enders) {
  int depth = 0;
  for (std::size_t index = site.error(); index < site.error() + kLongestCommand; ++index) {
    if (depth == 0 && site.is(index, enders)) {
      return index;
    }
    depth += change_of_depth(site, index);
  }
  return std::nullopt;
}

// Makes one block of the instructions from `first` up to `end`, which may be its `end` already.
void add_block(const ErrorSite& site, std::size_t first, std::size_t end, Diagnostic error,
               Repairs& repairs) {
  if (site.is(end, "end")) {
    repairs.push_back({.edits = {site.insert(first, "begin")}, .cost = 1});
    return;
  }
  // Whoever ends each instruction with `;` does so with the last too.
  const std::size_t stop = site.is(end - 1, ";") ? end - 1 : end;
  const Span tail{site.after(stop - 1).end, site.after(end - 1).end};
  error.fix = Fix{kAddBlock, {{site.before(first), "begin "}, {tail, " end"}}};
  repairs.push_back(
      {{site.insert(first, "begin"), site.replace(stop, end, "end")}, std::move(error), true, 1});
}

void command_without_block(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const Diagnostic error{&kCommandNeedsBlock, site.token(at).span};
  repairs.push_back({{site.replace(at, at + 1, "| true ->")}, error, false, kAfterSmallRepairs});
  const std::optional<std::size_t> arrow = arrow_before(site);
  const std::optional<std::size_t> end = end_of_instructions(site, "| fi od -> end");
  if (arrow && end && !site.is(*end, "->")) {
    add_block(site, *arrow + 1, *end, error, repairs);
  }
}

// The first token of the procedure's body that ends at the error.
std::optional<std::size_t> start_of_body(const ErrorSite& site) {
  const syntax::Terminal var = site.grammar().terminal("var");
  for (std::size_t index = site.error(); index > site.earliest(); --index) {
    if (site.state_before(index - 1).expects(var)) {
      return index - 1;
    }
  }
  return std::nullopt;
}

void procedure_without_block(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const Diagnostic error{&kProcedureNeedsBlock, site.token(at).span};
  const std::optional<std::size_t> first = start_of_body(site);
  const std::optional<std::size_t> end = end_of_instructions(site, "proc main end");
  if (first && end) {
    add_block(site, *first, *end, error, repairs);
  } else if (end && !site.is(*end, "end")) {
    repairs.push_back({{site.replace(at, *end, "")}, error});
  }
}

void semicolons(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.is(site.error(), ";") ? site.error() : site.error() - 1;
  if (!site.is(at, ";")) {
    return;
  }
  const Span span = site.token(at).span;
  if (site.is(at + 1, "end fi od | var proc main")) {
    const Fix fix = syntax::fix_by_removing(site, span);
    const Diagnostic error{&kTrailingSemicolon, span, {site.text(at + 1)}, {}, fix};
    repairs.push_back({{site.replace(at, at + 1, "")}, error, true});
  } else if (site.expects("|")) {
    command_without_block(site, repairs);
  } else if (at == site.error() && site.is(at - 1, "main begin")) {
    repairs.push_back(syntax::extra_token(site));
  } else if (at == site.error() && site.expects("main") && !site.expects("var")) {
    procedure_without_block(site, repairs);
  }
}

// A name alone is a call as Pascal writes it, sooner than the end of an instruction above.
void bare_call(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (site.is(at, "; | end fi od proc main") && site.expects("<-") && site.expects("(")) {
    repairs.push_back({.edits = {site.insert(at, "( )")}, .cost = kAfterSmallRepairs});
  }
}

void misplaced_declaration(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const std::optional<std::size_t> type = site.find_after(at, "value number");
  if (!site.is(at, "var") || !type || site.find_after(at, ":").value_or(*type) >= *type) {
    return;
  }
  const Diagnostic error{&kMisplacedDeclaration, site.span(at, *type)};
  const std::size_t end = site.is(*type + 1, ";") ? *type + 2 : *type + 1;
  repairs.push_back({{site.replace(at, end, "")}, error});
  repairs.push_back({{site.replace(at, *type + 1, "skip")}, error});
}

// A comparison where none can be: after another, or outside a guard.
void misplaced_comparison(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const bool in_guard = site.expects("&&");
  const std::optional<std::size_t> end =
      site.find_level(at, in_guard ? "-> ) && ||" : "-> ) ] , ; | end fi od proc main");
  if (end && *end > at + 1 && (in_guard || site.expects("+"))) {
    const Diagnostic error{
        in_guard ? &kChainedComparison : &kConditionAsValue, site.token(at).span, {site.text(at)}};
    repairs.push_back({{site.replace(at, *end, "")}, error, false, kAfterSmallRepairs});
  }
}

void mixed_types(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const Span span = site.token(at).span;
  if (site.is(at, kComparisonTokens)) {
    misplaced_comparison(site, repairs);
  } else if (site.is(at, "true false ~") && site.expects("$")) {
    repairs.push_back({{site.replace(at, at + 1, site.is(at, "~") ? "-" : "number")},
                       Diagnostic{&kConditionAsValue, span, {site.text(at)}}});
  } else if (site.is(at, "-> && ||") && site.expects("!=")) {
    repairs.push_back({{site.insert(at, "!= number")},
                       Diagnostic{&kIntegerAsGuard, site.token(at - 1).span},
                       false,
                       kAfterSmallRepairs});
  } else if (site.is(at, "<-") && site.expects("<")) {
    const Fix fix = syntax::fix_by_writing(span, "< -");
    repairs.push_back(
        {{site.replace(at, at + 1, "< -")}, Diagnostic{&kArrowInGuard, span, {}, {}, fix}, true});
  }
}

}  // namespace

std::vector<syntax::Repair> habits_at(const ErrorSite& site) {
  Repairs repairs;
  syntax::add_foreign_spellings(site, kForeignSpellings, repairs);
  syntax::add_misspelt_keywords(site, repairs);
  syntax::add_skipped_stray(site, repairs);
  semicolons(site, repairs);
  bare_call(site, repairs);
  misplaced_declaration(site, repairs);
  mixed_types(site, repairs);
  return repairs;
}

}  // namespace pasqal::lang::yisiel
