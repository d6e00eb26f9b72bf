#include <optional>

#include "lang/pasqal/habits.h"
#include "lang/pasqal/syntax_messages.h"

namespace pasqal::lang::pasqal {
namespace {

using syntax::ErrorSite;

// A set with made-up bounds has the unknown type, so that its users get no errors.
constexpr std::string_view kAnyStructure = "set of number .. number";

// The `=` of the declaration that the error is in, if `follower` could have come after it.
std::optional<std::size_t> defining_equals(const ErrorSite& site, std::string_view follower) {
  const std::optional<std::size_t> equals = site.find_before(site.error() - 1, "= ;");
  if (!equals || !site.is(*equals, "=")) {
    return std::nullopt;
  }
  const syntax::Recogniser& state = site.state_before(*equals + 1);
  const bool declares = !state.expects(site.grammar().identifier());
  return declares && state.expects(site.grammar().terminal(follower)) ? equals : std::nullopt;
}

// Swaps all from `first` to the end of its declaration.
void replace_rest(const ErrorSite& site, std::size_t first, std::string_view stand_in,
                  const DiagnosticKind& kind, Repairs& repairs, int cost = 0) {
  const std::optional<std::size_t> end = site.find_level(first, "; )");
  if (end && *end > first && site.find_after(first, "; )")) {
    repairs.push_back(
        {.edits = {site.replace(first, *end, stand_in)},
         .diagnostic = Diagnostic{&kind, site.span(first, *end - 1), {site.text(first)}},
         .cost = cost});
  }
}

void constant_expression(const ErrorSite& site, Repairs& repairs) {
  if (const auto equals = defining_equals(site, "number")) {
    const bool plain = site.is(site.error(), "+ - ( . string") || *equals + 1 == site.error();
    replace_rest(site, *equals + 1, "number", kConstantNotLiteral, repairs,
                 plain ? 0 : kAfterSmallRepairs);
  }
}

void type_definition(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const auto equals = defining_equals(site, "record");
  if (!equals) {
    return;
  }
  if (site.is(*equals + 1, "set")) {
    const std::optional<std::size_t> end = site.find_level(at, ";");
    if (end && site.is(*equals + 2, "of") && site.is(at, "+ - (")) {
      repairs.push_back({{site.replace(*equals + 1, *end, kAnyStructure)},
                         Diagnostic{&kBoundNotConstant, site.token(at).span}});
    }
  } else if (site.is_word(at, "array packed")) {
    replace_rest(site, at, kAnyStructure, kNoArrays, repairs);
  } else if (*equals + 1 == at) {
    const bool whole_type = site.is(at, "integer boolean ^ ( number");
    replace_rest(site, at, kAnyStructure, kTypeNotStructured, repairs,
                 whole_type ? 0 : kAfterSmallRepairs);
  }
}

void anonymous_record(const ErrorSite& site, Repairs& repairs) {
  constexpr std::size_t kLongestRecord = 200;
  const std::size_t at = site.error();
  for (std::size_t end = at + 1; end < at + kLongestRecord && !site.is(end, "begin"); ++end) {
    if (site.is(end, "end")) {
      repairs.push_back({{site.replace(at, end + 1, "identifier")},
                         Diagnostic{&kAnonymousType, site.token(at).span, {site.text(at)}}});
      return;
    }
  }
}

void type_of_variable(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (site.is(at - 2, ":") && site.is_word(at - 1, "array packed")) {
    replace_rest(site, at - 1, "identifier", kNoArrays, repairs);
  } else if (site.is(at - 2, ":") && site.is(at - 1, "^") && site.is(at, "boolean identifier ^")) {
    replace_rest(site, at - 1, "identifier", kPointerToOther, repairs);
  } else if (site.is(at - 1, ":") && site.is(at, "set") && site.is(at + 1, "of")) {
    replace_rest(site, at, "identifier", kAnonymousType, repairs);
  } else if (site.is(at - 1, ":") && site.is(at, "record") && site.is(at + 1, "identifier")) {
    anonymous_record(site, repairs);
  }
}

// `uses crt;` and `label 1;`. After a section the word reads as a name, so the error comes later.
void foreign_section(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const std::size_t word = site.is_word(at, "uses label") ? at : at - 1;
  const std::optional<std::size_t> end = site.find_after(at, ";");
  if (site.is_word(word, "uses label") && site.is(word + 1, "identifier number") && end) {
    repairs.push_back(without(site, word, *end + 1, site.is_word(word, "uses") ? kUnits : kLabels));
  }
}

// Pascal's forms of a declaration that say more than PasQal's.
void richer_declaration(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const std::optional<std::size_t> equals = site.find_after(at, "= ;");
  const bool defines = site.expects("=") && !site.expects("and") && equals && site.is(*equals, "=");
  if (defines && site.is(at, ": ,") && *equals > at + 1) {
    repairs.push_back(
        without(site, at, *equals, site.is(at, ":") ? kTypedConstants : kSharedDefinitions));
  }
  const std::optional<std::size_t> end = site.find_level(at, "; )");
  if (!end || *end == at) {
    return;
  }
  if (site.is(at - 2, ": ^") && site.is(at, "= :=") && site.expects(";")) {
    repairs.push_back(without(site, at, *end, kInitialValues));
  } else if (site.is(at - 2, ":") && site.is_word(at - 1, "string") && site.is(at, "[")) {
    repairs.push_back(without(site, at - 1, *end, kStringVariables, "identifier"));
  } else if (site.is(at - 1, ":") && (site.is(at, "(") || site.is(at + 1, ".."))) {
    repairs.push_back(without(site, at, *end, kSubranges, "identifier"));
  } else if (site.is(*end - 2, "of") && site.is(*end - 1, "integer boolean")) {
    repairs.push_back(without(site, *end - 1, *end, kSetsOfAType, "number .. number"));
  }
}

}  // namespace

void add_declaration_habits(const ErrorSite& site, Repairs& repairs) {
  constant_expression(site, repairs);
  type_definition(site, repairs);
  type_of_variable(site, repairs);
  foreign_section(site, repairs);
  richer_declaration(site, repairs);
}

}  // namespace pasqal::lang::pasqal
