#pragma once

#include <vector>

#include "syntax/error_site.h"

namespace pasqal::lang::minileng {

// Repairs for mistakes that a change of one token would describe badly.
std::vector<syntax::Repair> habitual_mistakes(const syntax::ErrorSite& site);

}  // namespace pasqal::lang::minileng
