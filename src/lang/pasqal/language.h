#pragma once

#include "engine/language.h"

namespace pasqal::lang::pasqal {

const Language& language();

}  // namespace pasqal::lang::pasqal
