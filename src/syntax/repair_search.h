#pragma once

#include <optional>

#include "syntax/error_site.h"
#include "syntax/repair.h"

namespace pasqal::syntax {

// The repair that lets parsing get furthest, and of those the cheapest. It depends on the tokens
// alone, and always moves past the error. Nothing only if the grammar's closing tokens fall short.
std::optional<Repair> find_repair(const ErrorSite& site);

}  // namespace pasqal::syntax
