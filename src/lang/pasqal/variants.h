#pragma once

#include <cstdint>

#include "engine/checker.h"

namespace pasqal::lang::pasqal {

// What belongs to only one of the course's two variants.
enum class Feature : std::uint8_t {
  Sets,
  VarParameters,
  Plus,
  Less,
  NotEqual,
  And,
  Repeat,
  Records,
  Pointers,
  ValueParameters,
  Minus,
  Greater,
  Equal,
  Or,
  For
};

// Reports a use of the feature if `--spec` leaves it out.
void require(Feature feature, Span span, Checker& checker);

}  // namespace pasqal::lang::pasqal
