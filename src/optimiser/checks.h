#pragma once

#include <optional>

#include "optimiser/range.h"

namespace pasqal::optimiser {

// For checked arithmetic that cannot fail on operands in these ranges: gives the range of its
// result, and turns a sum or a difference into the unchecked one. Any other step is left alone, so
// one that may stop the program is never folded or removed.
std::optional<Range> drop_needless_check(Step& step, Range first, Range second);

}  // namespace pasqal::optimiser
