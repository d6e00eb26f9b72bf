#pragma once

#include "engine/language.h"

namespace pasqal::lang::ajs {

const Language& language();

}  // namespace pasqal::lang::ajs
