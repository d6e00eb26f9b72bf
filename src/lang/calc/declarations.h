#pragma once

#include <optional>
#include <span>

#include "engine/checker.h"
#include "lang/calc/nodes.h"
#include "pcode/calc/value.h"

namespace pasqal::lang::calc {

// Each variable's `Symbol::value` is its address.
void declare_variables(std::span<const Node* const> declarations, Checker& checker);

// Of a declaration or a cast.
pcode::calc::ValueType written_type(const Node& node);
// Nothing if its declaration had to be mended.
std::optional<pcode::calc::ValueType> type_of(const Symbol& variable);

}  // namespace pasqal::lang::calc
