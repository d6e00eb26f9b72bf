#pragma once

#include <vector>

#include "engine/checker.h"
#include "lang/ajs/flow_graph.h"

namespace pasqal::lang::ajs {

// What each vertex gives for the types that its inputs have so far. A rule takes every combination
// of them, and gives the empty set if none is legal.
class TypeRules {
 public:
  using Vertex = FlowGraph::Vertex;
  using Input = FlowGraph::Input;

  struct Resolution {
    std::vector<SignaturePtr> fitting;  // Those that some combination of the arguments fits.
    std::vector<SignaturePtr> winners;  // Those that some combination fits best.
    bool is_settled = false;            // Whether there is one choice, whatever the run.
    bool is_unknown = false;
  };

  TypeRules(const Code& code, const FlowGraph& graph, Checker& checker)
      : code_(code), graph_(graph), checker_(checker) {}

  TypeSet evaluate(const Vertex& vertex) const;
  // Whether its inputs all have types, so that an empty result is its own fault.
  bool is_ready(const Vertex& vertex) const;

  const TypeSet& types_of(Input input) const { return graph_.vertices[input.vertex].types; }
  // Null unless the value is an object literal, which has no type but the one expected of it.
  const Vertex* literal_at(Input input) const;
  bool may_fit(Input value, const DataType& type) const;
  Resolution resolve(const Vertex& call) const;

  // The type that an assignment, a store or a return asks for; null unless there is just one.
  const DataType* expected_by(const Vertex& vertex) const;

 private:
  TypeSet operation(const Vertex& vertex) const;
  TypeSet property(const Vertex& vertex) const;
  TypeSet call(const Vertex& vertex) const;
  TypeSet assignment(const Vertex& vertex) const;
  bool may_store(Input value, const TypeSet& targets) const;

  const Code& code_;
  const FlowGraph& graph_;
  Checker& checker_;
};

}  // namespace pasqal::lang::ajs
