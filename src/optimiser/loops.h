#pragma once

#include <optional>
#include <vector>

#include "optimiser/values.h"

namespace pasqal::optimiser {

// What is known of a loop before its body is read.
struct Loop {
  // Each pass ends with "leave if index >= bound, else add 1", and nothing else changes either.
  struct Counter {
    ir::Operand index;
    ir::Operand bound;
    std::size_t test;  // The position of that branch.
    bool guarded;      // The loop is skipped if the index starts above the bound.
    bool only_counts;  // Nothing else in the loop reads the index, or leaves.
  };

  bool exists = false;
  Slots changed = 0;  // What may differ from one pass to the next.
  std::optional<Counter> counter = {};
};

// By the label at the head. Where loops do not nest, each counts as changing everything.
struct Loops {
  Loops(const Body& body, const Values& values);

  std::vector<Loop> by_label;
  bool structured;
};

// Whether the step adds 1 to `index`.
inline bool increments(const ir::Quad& quad, const ir::Operand& index) {
  return quad.opcode == ir::Opcode::Add && quad.first == index && quad.result == index &&
         quad.second == ir::Operand::constant(1);
}

}  // namespace pasqal::optimiser
