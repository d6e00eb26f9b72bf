#include "lang/calc/habits.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "base/unicode.h"
#include "lang/calc/messages.h"
#include "syntax/fixes.h"
#include "syntax/foreign_habits.h"
#include "syntax/messages.h"
#include "syntax/repair_candidates.h"

namespace pasqal::lang::calc {
namespace {

using syntax::ErrorSite;
using Repairs = std::vector<syntax::Repair>;

constexpr std::size_t kLongestAction = 2000;
// For giving up on an action: any other repair that gets as far is better.
constexpr int kLastResort = 100;
// Just below the cost of dropping a keyword.
constexpr int kUnfinishedAction = 10;

constexpr auto kForeignSpellings = std::to_array<syntax::ForeignSpelling>({
    {"<>", "!="},
    {"=<", "<="},
    {"=>", ">="},
    {"and", "&&"},
    {"or", "||"},
    {"not", "!"},
    {"div", "/"},
    {"mod", "%"},
    {"integer", "int"},
    {"float", "real"},
    {"double", "real"},
    {"print", "out"},
    {"write", "out"},
    {"read", "in"},
});

// The type of `int a, b`, from the token after one of its names.
std::optional<std::size_t> type_of_list(const ErrorSite& site, std::size_t after_name) {
  for (std::size_t at = after_name; at >= 2 && site.is(at - 1, "identifier"); at -= 2) {
    if (site.is(at - 2, "int real")) {
      return at - 2;
    }
    if (site.text(at - 2) != ",") {
      break;
    }
  }
  return std::nullopt;
}

void declarations(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const std::optional<std::size_t> end = site.find_level(at, ";");
  const std::optional<std::size_t> type = type_of_list(site, at);
  if (type && site.text(at) == ",") {
    // The comma is reported as a stray character; this keeps the names after it declared.
    repairs.push_back({{site.replace(at, at + 1, "; " + lower_case(site.text(*type)))},
                       Diagnostic{&messages::kStrayCharacter, site.token(at).span, {","}},
                       true});
  } else if (type && end == at + 1 && site.is(at, "identifier") && !site.starts_line(at)) {
    repairs.push_back({{site.insert(at, "; " + lower_case(site.text(*type)))},
                       Diagnostic{&kSecondName, site.token(at).span},
                       true});
  } else if (type && end && site.is(at, "=")) {
    repairs.push_back(
        {{site.replace(at, *end, "")}, Diagnostic{&kInitialValue, site.span(at, *end - 1)}});
  } else if (end && site.is(at - 1, ";") && site.is(at, "int real") &&
             site.is(at + 1, "identifier")) {
    repairs.push_back(
        {{site.replace(at, *end + 1, "")}, Diagnostic{&kLateDeclaration, site.span(at, *end)}});
  }
}

void cast_operand(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const bool second_cast = site.is(at - 1, "(") && site.is(at, "int real") && site.is(at + 1, ")");
  const std::size_t operand = second_cast ? at - 1 : at;
  if ((!second_cast && !site.is(at, "- !")) || !site.is(operand - 2, "int real")) {
    return;
  }
  Diagnostic error{&kCastOperand, site.token(operand).span};
  const std::size_t inner = second_cast ? at + 2 : at + 1;
  if (site.is(inner, "identifier number real_number")) {
    error.fix = syntax::fix_by_parentheses(site, operand, inner);
  }
  repairs.push_back({{site.replace(operand, inner, "")}, std::move(error)});
}

void input_or_output_as_operand(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (!site.is(at, "in out") || !site.expects("number")) {
    return;
  }
  if (site.starts_line(at)) {
    // This is the next action, and the one before was left unfinished.
    repairs.push_back({.edits = {site.insert(at, "number ;")}, .cost = kUnfinishedAction});
    return;
  }
  const bool is_input = site.is(at, "in") && site.is(at + 1, "identifier");
  const std::optional<std::size_t> end = is_input ? at + 2 : site.find_level(at, "; )");
  if ((is_input || site.is(at, "out")) && end) {
    Diagnostic error{&kNeedsParentheses, site.token(at).span, {site.text(at)}};
    error.fix = syntax::fix_by_parentheses(site, at, *end - 1);
    repairs.push_back({{site.insert(at, "("), site.insert(*end, ")")}, std::move(error), true});
  }
}

void misplaced_operator(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (site.is(at, "= < > <= >= == !=") && site.expects("+")) {
    const DiagnosticKind* kind = site.is(at, "=") ? &kAssignmentTarget : &kChainedComparison;
    repairs.push_back({{site.replace(at, at + 1, "+")}, Diagnostic{kind, site.token(at).span}});
  }
}

// An action has one syntax error at most: checking resumes after its `;`.
void rest_of_action(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (site.starts_line(at) || site.token(at).terminal == syntax::kStray) {
    return;
  }
  for (std::size_t end = at; end < std::min(at + kLongestAction, site.end_of_text()); ++end) {
    if (site.is(end, ";")) {
      std::vector<syntax::Terminal> closers =
          syntax::closing_sequence(site.grammar(), site.state_before(at), kLongestAction);
      const auto semicolon = std::ranges::find(closers, site.token(end).terminal);
      closers.erase(semicolon, closers.end());
      if (end > at || !closers.empty()) {
        repairs.push_back({.edits = {{at, end - at, std::move(closers)}}, .cost = kLastResort});
      }
      return;
    }
  }
}

}  // namespace

std::vector<syntax::Repair> habits_at(const ErrorSite& site) {
  Repairs repairs;
  syntax::add_foreign_spellings(site, kForeignSpellings, repairs);
  syntax::add_misspelt_keywords(site, repairs);
  declarations(site, repairs);
  syntax::add_skipped_stray(site, repairs);
  cast_operand(site, repairs);
  input_or_output_as_operand(site, repairs);
  misplaced_operator(site, repairs);
  rest_of_action(site, repairs);
  return repairs;
}

}  // namespace pasqal::lang::calc
