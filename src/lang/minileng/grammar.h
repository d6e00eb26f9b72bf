#pragma once

#include "syntax/grammar.h"

namespace pasqal::lang::minileng {

const syntax::Grammar& grammar();

}  // namespace pasqal::lang::minileng
