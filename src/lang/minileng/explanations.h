#pragma once

#include <span>

#include "base/diagnostic.h"

namespace pasqal::lang::minileng {

std::span<const Explanation> syntax_explanations();
// Those of run-time errors included.
std::span<const Explanation> semantic_explanations();

}  // namespace pasqal::lang::minileng
