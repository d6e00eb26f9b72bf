#pragma once

#include "engine/language.h"

namespace pasqal::lang::calc {

const Language& language();

}  // namespace pasqal::lang::calc
