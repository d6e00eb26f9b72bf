#pragma once

#include "syntax/grammar.h"

namespace pasqal::lang::yisiel {

const syntax::Grammar& grammar();

}  // namespace pasqal::lang::yisiel
