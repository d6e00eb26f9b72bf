#pragma once

#include "syntax/grammar.h"

namespace pasqal::lang::pasqal {

const syntax::Grammar& grammar();

}  // namespace pasqal::lang::pasqal
