#pragma once

#include "engine/front_end.h"

namespace pasqal::lang::calc {

const FrontEnd& front_end();

}  // namespace pasqal::lang::calc
