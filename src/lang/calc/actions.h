#pragma once

#include <span>

#include "engine/checker.h"
#include "lang/calc/nodes.h"

namespace pasqal::lang::calc {

// Checks their types, and gives the checker their code for the stack machine.
void translate_actions(std::span<const Node* const> actions, Checker& checker);

}  // namespace pasqal::lang::calc
