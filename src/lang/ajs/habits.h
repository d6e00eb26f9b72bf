#pragma once

#include <vector>

#include "syntax/error_site.h"
#include "syntax/repair.h"

// Mistakes that a one-token repair would describe badly, most of them correct JavaScript.
namespace pasqal::lang::ajs {

using Repairs = std::vector<syntax::Repair>;

Repairs habits_at(const syntax::ErrorSite& site);

// Its two halves.
void add_statement_habits(const syntax::ErrorSite& site, Repairs& repairs);
void add_expression_habits(const syntax::ErrorSite& site, Repairs& repairs);

}  // namespace pasqal::lang::ajs
