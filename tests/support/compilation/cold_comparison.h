#pragma once

#include <optional>
#include <string>

#include "engine/compilation.h"

namespace pasqal::test_support {

// One line for each: position, code and message.
std::string describe_diagnostics(const Compilation& compilation);

// How `warm`, which was last given `bytes`, differs from a new compilation of them in its
// diagnostics, quadruples or outputs.
std::optional<std::string> difference_from_cold(Compilation& warm, const std::string& bytes);

}  // namespace pasqal::test_support
