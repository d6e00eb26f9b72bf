#pragma once

#include <span>

#include "base/diagnostic.h"

namespace pasqal::lang::pasqal {

// A wrong and a right program for each diagnostic that the front end can give.
std::span<const Explanation> lexical_explanations();
std::span<const Explanation> syntax_explanations();
std::span<const Explanation> semantic_explanations();

}  // namespace pasqal::lang::pasqal
