#pragma once

#include "syntax/grammar.h"

namespace pasqal::lang::calc {

const syntax::Grammar& grammar();

}  // namespace pasqal::lang::calc
