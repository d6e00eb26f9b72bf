#pragma once

#include "engine/language.h"

namespace pasqal::lang::yisiel {

const Language& language();

}  // namespace pasqal::lang::yisiel
