#pragma once

#include <vector>

#include "syntax/error_site.h"
#include "syntax/repair.h"

// Mistakes that a one-token repair would describe badly, most of them correct Pascal. Each function
// proposes repairs for the error at hand; recovery takes one only if parsing then goes on.
namespace pasqal::lang::pasqal {

using Repairs = std::vector<syntax::Repair>;

void add_declaration_habits(const syntax::ErrorSite& site, Repairs& repairs);
void add_statement_habits(const syntax::ErrorSite& site, Repairs& repairs);
void add_expression_habits(const syntax::ErrorSite& site, Repairs& repairs);

// For a repair that drops several tokens: one slip of the hand is a likelier story.
inline constexpr int kAfterSmallRepairs = 16;

}  // namespace pasqal::lang::pasqal
