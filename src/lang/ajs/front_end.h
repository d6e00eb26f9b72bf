#pragma once

#include "engine/front_end.h"

namespace pasqal::lang::ajs {

const FrontEnd& front_end();

}  // namespace pasqal::lang::ajs
