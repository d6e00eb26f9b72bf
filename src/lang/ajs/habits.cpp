#include "lang/ajs/habits.h"

#include <array>

#include "syntax/foreign_habits.h"

namespace pasqal::lang::ajs {
namespace {

// The course's compilers are written in Python.
constexpr auto kPythonSpellings = std::to_array<syntax::ForeignSpelling>(
    {{"and", "&&"}, {"or", "||"}, {"not", "!"}, {"def", "function"}});

}  // namespace

Repairs habits_at(const syntax::ErrorSite& site) {
  Repairs repairs;
  add_statement_habits(site, repairs);
  syntax::add_skipped_stray(site, repairs);
  add_expression_habits(site, repairs);
  syntax::add_foreign_spellings(site, kPythonSpellings, repairs);
  syntax::add_misspelt_keywords(site, repairs);
  return repairs;
}

}  // namespace pasqal::lang::ajs
