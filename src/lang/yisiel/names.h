#pragma once

#include <cstdint>

#include "engine/checker.h"
#include "lang/yisiel/nodes.h"

namespace pasqal::lang::yisiel {

// One name may be all three at once; the syntax of each use picks one.
enum class Space : std::uint8_t { Simple, Array, Procedure };

constexpr std::uint8_t number_of(Space space) {
  return static_cast<std::uint8_t>(space);
}

// Null, with the error reported, if `space` has no such name.
const Symbol* resolve(const Node& name, Space space, Uses uses, Checker& checker);

}  // namespace pasqal::lang::yisiel
