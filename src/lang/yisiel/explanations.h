#pragma once

#include <span>

#include "base/diagnostic.h"

namespace pasqal::lang::yisiel {

std::span<const Explanation> explanations();

}  // namespace pasqal::lang::yisiel
