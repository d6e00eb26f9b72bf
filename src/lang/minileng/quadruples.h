#pragma once

#include "engine/procedure_builder.h"
#include "lang/minileng/body.h"

namespace pasqal::lang::minileng {

void write_quadruples(const Body& body, bool is_main, ProcedureBuilder& code);

}  // namespace pasqal::lang::minileng
