#pragma once

#include "lang/yisiel/body.h"

namespace pasqal::lang::yisiel {

void lower_assignment(const Node& assignment, Body& body);

}  // namespace pasqal::lang::yisiel
