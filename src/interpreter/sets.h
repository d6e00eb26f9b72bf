#pragma once

#include "interpreter/image.h"
#include "ir/program.h"

// A set has 16 members to a word, as `ir::SetBounds::words` counts them.
namespace pasqal::interpreter {

bool set_contains(const Word* set, ir::SetBounds bounds, Word value);

// False, with the set untouched, if the range is not empty and leaves the bounds.
bool assign_range(Word* set, ir::SetBounds bounds, Word first, Word last);

void assign_union(Word* set, ir::SetBounds bounds, const Word* left, const Word* right);

}  // namespace pasqal::interpreter
