#pragma once

#include "engine/language.h"

namespace pasqal::lang::minileng {

const Language& language();

}  // namespace pasqal::lang::minileng
