#pragma once

#include <span>

#include "base/diagnostic.h"

namespace pasqal::lang::calc {

std::span<const Explanation> explanations();

}  // namespace pasqal::lang::calc
