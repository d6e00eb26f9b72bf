#pragma once

#include "ens2001/codegen/addressing.h"
#include "ens2001/codegen/code.h"
#include "ens2001/codegen/fragment.h"

namespace pasqal::ens2001 {

// Writes a scope's instructions, then its data, and counts their words.
Fragment write_fragment(const optimiser::Body& body, const Homes& homes, const Code& code,
                        LineSpans* spans);

}  // namespace pasqal::ens2001
