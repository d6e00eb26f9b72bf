#pragma once

#include <cstddef>
#include <vector>

#include "syntax/error_site.h"
#include "syntax/repair.h"

namespace pasqal::syntax {

// The tokens that finish the text from `state` soonest, or the first `limit` of them.
std::vector<Terminal> closing_sequence(const Grammar& grammar, Recogniser state, std::size_t limit);

// Slips of the hand at the error or just before it: a token left out, added or mistyped, and a
// pair left out or added.
std::vector<Repair> small_repairs(const ErrorSite& site);

// Ways to drop what lies between the error and the token `resume`, closing open constructs or
// dropping their start as well.
std::vector<Repair> skipping_repairs(const ErrorSite& site, std::size_t resume);

// Whether the token could be a mistyped `meant`: `begni` for `begin`, `=` for `:=`.
bool resembles(const ErrorSite& site, std::size_t index, Terminal meant);

}  // namespace pasqal::syntax
