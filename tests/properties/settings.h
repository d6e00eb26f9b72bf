#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>

// A plain run is short and always the same. The environment makes it longer, or another.
namespace pasqal::properties {

inline std::uint64_t setting(const char* variable, std::uint64_t otherwise) {
  const char* value = std::getenv(variable);
  return value == nullptr ? otherwise : std::stoull(value);
}

inline std::uint64_t seed() {
  return setting("PASQAL_SEED", 1);
}

// How many programs, edits or mistakes to try.
inline int case_count(int usual) {
  return static_cast<int>(setting("PASQAL_CASES", usual));
}

}  // namespace pasqal::properties
