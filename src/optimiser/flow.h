#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "optimiser/body.h"

namespace pasqal::optimiser {

// A label's place among the steps, and the edges that lead to it.
struct Junction {
  std::int32_t position = -1;
  std::int32_t first_jump = std::numeric_limits<std::int32_t>::max();
  std::int32_t last_jump = -1;
  std::int32_t jumps = 0;

  // The loop runs from `position` to `last_jump`.
  bool heads_loop() const { return last_jump > position; }
};

// The control-flow graph. Steps stay in one list, so its blocks are implied by labels and jumps.
class Flow {
 public:
  explicit Flow(const Body& body);

  const Junction& at(const ir::Operand& label) const { return junctions_[label.value]; }
  // Whether loops nest, and each is entered at its head alone.
  bool is_structured(const Body& body) const;

 private:
  std::vector<Junction> junctions_;
};

}  // namespace pasqal::optimiser
