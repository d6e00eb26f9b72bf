#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "engine/checker.h"
#include "lang/ajs/code.h"
#include "lang/ajs/type_set.h"

namespace pasqal::lang::ajs {

// How types flow through a body, in static single assignment form: a read of a variable leads
// straight to the assignments that may have set it. So solving takes time in proportion to the
// code, however many variables there are, and a loop is only a cycle.
struct FlowGraph {
  using Index = std::uint32_t;

  struct Input {
    Index vertex;
    Span span = {};
  };

  enum class Rule : std::uint8_t {
    Given,
    Join,
    Operation,
    Property,
    Object,
    Call,
    Assignment,
    Store,  // Its inputs are the value and the property.
    Return,
    Condition
  };

  struct Vertex {
    Rule rule;
    const Step* step = nullptr;
    std::vector<Input> inputs = {};
    const Key* key = nullptr;
    TypeSet types = {};  // Empty until it is solved, unless it is given.
    bool is_faulty = step != nullptr && step->is_faulty;
  };

  std::vector<Vertex> vertices;
  std::vector<Index> value_of_step;  // For those that push one.
  // What each top-level variable that a stretch declares or assigns is left with.
  std::map<std::uint32_t, Index> exits;
};

// It points into `code`.
FlowGraph build_flow_graph(const Code& code, Checker& checker);

}  // namespace pasqal::lang::ajs
