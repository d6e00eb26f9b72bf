#pragma once

#include <vector>

#include "optimiser/values.h"

namespace pasqal::optimiser {

// Which values may still be read. A step whose result is not needed reads nothing.
struct Liveness {
  struct Point {
    Effect effect;
    Slots live_after = 0;
    bool is_pure = false;  // It does nothing but write a value that has a slot.

    bool is_useless() const { return is_pure && (effect.writes & live_after) == 0; }
  };

  Liveness(const Body& body, const Values& values);

  std::vector<Point> points;  // By step.
  Slots at_entry = 0;
};

}  // namespace pasqal::optimiser
