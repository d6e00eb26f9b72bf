#pragma once

#include "engine/front_end.h"

namespace pasqal::lang::pasqal {

const FrontEnd& front_end();

}  // namespace pasqal::lang::pasqal
