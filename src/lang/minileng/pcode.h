#pragma once

#include "lang/minileng/body.h"
#include "pcode/pmachine/fragment.h"

namespace pasqal::lang::minileng {

pmachine::Fragment write_pcode(const Body& body, const ir::Procedure& procedure);

}  // namespace pasqal::lang::minileng
