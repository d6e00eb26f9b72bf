#pragma once

#include <optional>
#include <string_view>

namespace pasqal {

// How many letters were dropped, added, changed or swapped to turn `meant` into `written`, case
// aside. Nothing if they are too far apart for one to be a slip for the other.
std::optional<int> misspelling_distance(std::string_view written, std::string_view meant);

}  // namespace pasqal
