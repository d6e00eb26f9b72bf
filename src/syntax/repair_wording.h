#pragma once

#include "base/diagnostic.h"
#include "syntax/error_site.h"
#include "syntax/repair.h"

namespace pasqal::syntax {

// Tells a repair of one edit as the mistake that it undoes, with the edit as the fix if it is
// certain.
Diagnostic describe_repair(const ErrorSite& site, const Repair& repair);

}  // namespace pasqal::syntax
