#pragma once

#include "syntax/grammar.h"

namespace pasqal::lang::ajs {

const syntax::Grammar& grammar();

}  // namespace pasqal::lang::ajs
