#pragma once

#include "engine/front_end.h"

namespace pasqal::lang::minileng {

// Whether the options ask for P-code, which is the default, and not for ENS2001.
bool targets_pmachine(const Options& options);

const FrontEnd& front_end();

}  // namespace pasqal::lang::minileng
