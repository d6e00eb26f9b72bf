#pragma once

#include <cstdint>

#include "engine/checker.h"
#include "lang/pasqal/nodes.h"

namespace pasqal::lang::pasqal {

enum class Position : std::uint8_t { Value, Type, Callee };

// As `Checker::resolve`, but a name that only Pascal predefines is told apart from a slip.
const Symbol* resolve(const Node& name, Position position, Uses uses, Checker& checker);

// Reports that a name is not what its place needs. The message takes the name and what it is.
void report_wrong_kind(const DiagnosticKind& kind, const Node& name, const Symbol& symbol,
                       Checker& checker);

}  // namespace pasqal::lang::pasqal
