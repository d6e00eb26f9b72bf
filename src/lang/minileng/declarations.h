#pragma once

#include <span>

#include "engine/checker.h"
#include "lang/minileng/nodes.h"

namespace pasqal::lang::minileng {

void declare_program(const Node& name, Checker& checker);
void declare_action(const Node& header, Checker& checker);
void declare_variables(std::span<const Node> declarations, Checker& checker);

// Reports a name that is used as something that it is not.
void report_misuse(const DiagnosticKind& kind, const Node& name, const Symbol& symbol,
                   Checker& checker);

}  // namespace pasqal::lang::minileng
