#pragma once

#include "engine/procedure_builder.h"
#include "lang/minileng/body.h"

namespace pasqal::lang::minileng {

// `tables` numbers the variables and callees. Statements with errors are left out.
Body check_body(const Node& block, Checker& checker, ProcedureBuilder& tables);

}  // namespace pasqal::lang::minileng
