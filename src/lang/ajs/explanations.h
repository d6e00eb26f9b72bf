#pragma once

#include <span>

#include "base/diagnostic.h"

namespace pasqal::lang::ajs {

// Lexical ones included.
std::span<const Explanation> syntax_explanations();
// Those of a run included.
std::span<const Explanation> semantic_explanations();

}  // namespace pasqal::lang::ajs
