#pragma once

#include <cstdint>
#include <string_view>

#include "base/diagnostic.h"
#include "engine/analysis.h"

namespace pasqal {

// Adds to the error for an undeclared name the likeliest cause: its declaration comes too late or
// is out of sight, or it is a slip for another name.
void explain_missing_name(Diagnostic& error, std::string_view name, std::uint8_t space,
                          const Analysis& analysis);

}  // namespace pasqal
