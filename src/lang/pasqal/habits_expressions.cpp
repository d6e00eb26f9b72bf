#include <algorithm>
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

constexpr std::string_view kComparisons = "< > = <> in";

bool touches_previous(const ErrorSite& site, std::size_t index) {
  return site.token(index - 1).span.end == site.token(index).span.begin;
}

std::optional<Fix> fix_for_sign(const ErrorSite& site) {
  const std::size_t sign = site.error();
  if (site.is(sign, "+")) {
    return Fix{{messages::kRemove, {"+"}}, {{site.token(sign).span, ""}}};
  }
  const Span with_blanks{site.token(sign).span.begin, site.token(sign + 1).span.begin};
  if (!site.is(sign - 1, "+ -")) {
    return Fix{{messages::kWriteInstead, {"0 -"}}, {{with_blanks, "0 - "}}};
  }
  if (site.is(sign + 1, "number identifier") && !site.is(sign + 2, "( . ^")) {
    const std::string text = "(0 - " + std::string(site.text(sign + 1)) + ")";
    return Fix{{messages::kWriteInstead, {excerpt(text)}}, {{site.span(sign, sign + 1), text}}};
  }
  return std::nullopt;
}

// Where an operand should start.
void foreign_operand(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const Span span = site.token(at).span;
  const bool doubled_plus = site.is(at, "+") && site.is(at - 1, "+ -");
  if (site.is(at, "- +") && !doubled_plus) {
    repairs.push_back({{site.insert(at, "number")},
                       Diagnostic{&kNoSign, span, {site.text(at)}, {}, fix_for_sign(site)}});
  } else if (site.is(at, "string")) {
    repairs.push_back(
        {{site.replace(at, at + 1, "number")}, Diagnostic{&kStringOutsideWrite, span}});
  } else if (site.is(at, "< > =") && site.is(at - 1, "< > =") && touches_previous(site, at) &&
             site.is(at, "=") != site.is(at - 1, "=")) {
    const Span both = site.span(at - 1, at);
    const std::string_view strict = site.text(site.is(at, "=") ? at - 1 : at);
    repairs.push_back({{site.replace(at, at + 1, "")},
                       Diagnostic{&kNoOrEqual, both, {site.text(both), strict}},
                       true});
  }
}

// Parentheses around each comparison between `first` and `end`, if `and` or `or` parts them all.
std::optional<Fix> parenthesise_comparisons(const ErrorSite& site, std::size_t first,
                                            std::size_t end) {
  Fix fix{messages::kAddParentheses};
  while (first < end) {
    const std::size_t stop = std::min(site.find_level(first, "and or").value_or(end), end);
    const std::size_t comparison = site.find_level(first, kComparisons).value_or(end);
    if (comparison < stop) {
      if (site.find_level(comparison + 1, kComparisons).value_or(end) < stop) {
        return std::nullopt;
      }
      fix.edits.push_back({site.before(first), "("});
      fix.edits.push_back({site.after(stop - 1), ")"});
    }
    first = stop + 1;
  }
  return fix;
}

std::optional<std::size_t> expression_start(const ErrorSite& site) {
  const std::optional<std::size_t> bracket = site.find_open_bracket(site.error());
  std::optional<std::size_t> before = bracket ? bracket : site.find_before(site.error(), ":=");
  while (before && site.find_level(*before + 1, ",").value_or(site.error()) < site.error()) {
    before = site.find_level(*before + 1, ",");
  }
  return before ? std::optional(*before + 1) : std::nullopt;
}

void chained_comparison(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const std::optional<std::size_t> end = site.find_level(at, ") ; , ] then");
  if (!end || *end == at + 1) {
    return;
  }
  Diagnostic error{&kChainedComparison, site.token(at).span};
  if (const std::optional<std::size_t> first = expression_start(site)) {
    error.fix = parenthesise_comparisons(site, *first, *end);
  }
  repairs.push_back({{site.replace(at, *end, "")}, std::move(error)});
}

void set_enumeration(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const std::optional<std::size_t> open = site.find_open_bracket(at);
  const std::optional<std::size_t> close = site.find_level(at, "]");
  if (!open || !close || !site.is(*open, "[")) {
    return;
  }
  Diagnostic error{&kSetEnumeration, site.span(*open, *close)};
  if (*close == *open + 2) {
    const std::string value(site.text(*open + 1));
    const std::string range = "[" + value + ".." + value + "]";
    error.fix = Fix{{messages::kWriteInstead, {excerpt(range)}}, {{error.span, range}}};
  }
  repairs.push_back({{site.replace(*open + 1, *close, "")}, std::move(error)});
}

// Where an operand has ended.
void foreign_operator(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const Span span = site.token(at).span;
  if (site.is_word(at - 1, "not") && site.is(at, "identifier true false")) {
    repairs.push_back(
        {{site.replace(at - 1, at, "")}, Diagnostic{&kNoNot, site.token(at - 1).span}, true});
  } else if (site.is_word(at, "div mod")) {
    repairs.push_back({{site.replace(at, at + 1, "+")},
                       Diagnostic{&kNoDivision, span, {lower_case(site.text(at))}},
                       true});
  } else if (site.is_word(at, "xor shl shr")) {
    repairs.push_back(without(site, at, at + 1, kBitOperators, "+"));
  } else if (site.is(at - 1, "number") && site.is(at, ".") && site.is(at + 1, "number") &&
             touches_previous(site, at) && !site.expects("..")) {
    repairs.push_back(
        {{site.replace(at, at + 2, "")}, Diagnostic{&kNoReals, site.span(at - 1, at + 1)}});
  } else if (site.is(at, kComparisons)) {
    chained_comparison(site, repairs);
  } else if (site.is(at, ", ]")) {
    set_enumeration(site, repairs);
  }
}

void foreign_suffix(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (site.is(at - 1, "^") && site.is(at, "^") && site.is(at - 2, "identifier")) {
    repairs.push_back(
        {{site.replace(at, at + 1, "")}, Diagnostic{&kDoubleIndirection, site.token(at).span}});
  }
  const bool follows_place = site.is(at - 1, "^") || site.is(at - 2, ".");
  if (follows_place && site.is(at, ".") && site.is(at + 1, "identifier") &&
      !site.starts_line(at + 1)) {
    repairs.push_back(without(site, at, at + 2, kReachedRecords));
  }
  const std::optional<std::size_t> close = site.find_level(at + 1, "]");
  if (site.is(at - 1, "identifier") && site.is(at, "[") && close && !site.is(at - 2, ":") &&
      site.find_level(at + 1, "..").value_or(*close) >= *close && *close > at + 1) {
    repairs.push_back(
        {{site.replace(at, *close + 1, "")}, Diagnostic{&kNoArrays, site.span(at, *close)}});
  }
}

}  // namespace

void add_expression_habits(const ErrorSite& site, Repairs& repairs) {
  if (site.expects("@")) {
    foreign_operand(site, repairs);
  } else if (site.expects("and")) {
    foreign_operator(site, repairs);
  }
  foreign_suffix(site, repairs);
}

}  // namespace pasqal::lang::pasqal
