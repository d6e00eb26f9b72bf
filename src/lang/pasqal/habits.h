#pragma once

#include <string_view>
#include <vector>

#include "lang/pasqal/missing_features.h"
#include "syntax/error_site.h"
#include "syntax/repair.h"

// Mistakes that a one-token repair would describe badly, most of them correct Pascal. Each function
// proposes repairs for the error at hand; recovery takes one only if parsing then goes on.
namespace pasqal::lang::pasqal {

using Repairs = std::vector<syntax::Repair>;

Repairs habitual_mistakes(const syntax::ErrorSite& site);

void add_header_habits(const syntax::ErrorSite& site, Repairs& repairs);
void add_declaration_habits(const syntax::ErrorSite& site, Repairs& repairs);
void add_block_habits(const syntax::ErrorSite& site, Repairs& repairs);
void add_statement_habits(const syntax::ErrorSite& site, Repairs& repairs);
void add_expression_habits(const syntax::ErrorSite& site, Repairs& repairs);

// Drops the tokens from `first` up to `end`, which use a feature that the language lacks.
syntax::Repair without(const syntax::ErrorSite& site, std::size_t first, std::size_t end,
                       const MissingFeature& feature, std::string_view stand_in = "");

// Stands in for whatever governs the next statement or block.
inline constexpr std::string_view kAnyHead = "if ( true ) then";

// For a repair that drops several tokens: one slip of the hand is a likelier story.
inline constexpr int kAfterSmallRepairs = 16;

}  // namespace pasqal::lang::pasqal
