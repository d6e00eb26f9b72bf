#pragma once

#include "lang/yisiel/body.h"

namespace pasqal::lang::yisiel {

// An `out` argument is passed as the address that the callee copies its result to.
void lower_call(const Node& call, Body& body);

}  // namespace pasqal::lang::yisiel
