#pragma once

#include "ens2001/codegen/code.h"
#include "ens2001/codegen/convention.h"
#include "optimiser/body.h"

namespace pasqal::ens2001 {

// Emits the instructions of each step in turn.
void translate(const optimiser::Body& body, Convention& convention, Code& code);

}  // namespace pasqal::ens2001
