#pragma once

#include <vector>

#include "syntax/error_site.h"

namespace pasqal::lang::calc {

// Repairs for mistakes that a change of one token would describe badly.
std::vector<syntax::Repair> habits_at(const syntax::ErrorSite& site);

}  // namespace pasqal::lang::calc
