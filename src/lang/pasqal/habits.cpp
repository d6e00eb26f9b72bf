#include "lang/pasqal/habits.h"

#include <array>

#include "lang/pasqal/syntax_messages.h"
#include "syntax/foreign_habits.h"

namespace pasqal::lang::pasqal {
namespace {

constexpr auto kSpellings = std::to_array<syntax::ForeignSpelling>(
    {{": =", ":="}, {"==", "="}, {"< >", "<>"}, {"><", "<>"}});

}  // namespace

Repairs habitual_mistakes(const syntax::ErrorSite& site) {
  Repairs repairs;
  add_header_habits(site, repairs);
  add_declaration_habits(site, repairs);
  add_block_habits(site, repairs);
  add_statement_habits(site, repairs);
  add_expression_habits(site, repairs);
  syntax::add_foreign_spellings(site, kSpellings, repairs);
  syntax::add_misspelt_keywords(site, repairs);
  return repairs;
}

syntax::Repair without(const syntax::ErrorSite& site, std::size_t first, std::size_t end,
                       const MissingFeature& feature, std::string_view stand_in) {
  return {{site.replace(first, end, stand_in)},
          Diagnostic{&kNoSuchFeature, site.span(first, end - 1), {feature.name, feature.instead}}};
}

}  // namespace pasqal::lang::pasqal
