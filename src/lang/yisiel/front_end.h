#pragma once

#include "engine/front_end.h"

namespace pasqal::lang::yisiel {

const FrontEnd& front_end();

}  // namespace pasqal::lang::yisiel
