#pragma once

#include "engine/target.h"

namespace pasqal::pcode::calc {

const MachineFormat& bytecode_format();

}  // namespace pasqal::pcode::calc
