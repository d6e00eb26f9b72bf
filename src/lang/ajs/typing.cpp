#include "lang/ajs/typing.h"

#include <set>
#include <utility>

#include "lang/ajs/flow_graph.h"
#include "lang/ajs/type_errors.h"
#include "lang/ajs/type_rules.h"

namespace pasqal::lang::ajs {
namespace {

using Index = FlowGraph::Index;
using Input = FlowGraph::Input;
using Rule = FlowGraph::Rule;
using Vertex = FlowGraph::Vertex;

// Each vertex after its inputs, but for the one edge that closes a cycle.
std::vector<Index> inputs_first(const std::vector<Vertex>& vertices) {
  std::vector<Index> order;
  std::vector<bool> seen(vertices.size());
  std::vector<std::pair<Index, std::size_t>> path;  // With the next input of each.
  const auto enter = [&](Index vertex) {
    if (!seen[vertex]) {
      seen[vertex] = true;
      path.emplace_back(vertex, 0);
    }
  };
  for (Index root = 0; root < vertices.size(); ++root) {
    enter(root);
    while (!path.empty()) {
      const std::vector<Input>& inputs = vertices[path.back().first].inputs;
      if (path.back().second < inputs.size()) {
        enter(inputs[path.back().second++].vertex);
      } else {
        order.push_back(path.back().first);
        path.pop_back();
      }
    }
  }
  return order;
}

class Solver {
 public:
  Solver(const Code& code, Checker& checker)
      : code_(code),
        checker_(checker),
        graph_(build_flow_graph(code, checker)),
        rules_(code, graph_, checker),
        users_(graph_.vertices.size()) {}

  Typing run() {
    solve();
    report_faults();
    Typing typing;
    typing.candidates.resize(code_.callees.size());
    for (const Vertex& vertex : graph_.vertices) {
      typing.is_sound = typing.is_sound && !vertex.is_faulty && !vertex.types.is_unknown();
      conclude(vertex, typing);
    }
    for (const Index vertex : graph_.value_of_step) {
      const DataType* only =
          vertex < graph_.vertices.size() ? graph_.vertices[vertex].types.only() : nullptr;
      typing.certain.push_back(only != nullptr ? only->identity : Fingerprint());
    }
    for (const auto& [variable, vertex] : graph_.exits) {
      typing.exits.emplace(variable, graph_.vertices[vertex].types);
    }
    return typing;
  }

 private:
  // Sets only grow, from empty: what is illegal on a loop's first pass may be legal on its second.
  void solve() {
    for (Index index = 0; index < graph_.vertices.size(); ++index) {
      Vertex& vertex = graph_.vertices[index];
      vertex.types.add(rules_.evaluate(vertex));
      for (const Input input : vertex.inputs) {
        users_[input.vertex].push_back(index);
        if (input.vertex >= index) {
          stale_.insert(index);
        }
      }
    }
    settle();
  }

  void settle() {
    while (!stale_.empty()) {
      const Index index = stale_.extract(stale_.begin()).value();
      Vertex& vertex = graph_.vertices[index];
      // Whoever takes a literal looks through it, at its values.
      if (vertex.types.add(rules_.evaluate(vertex)) || vertex.rule == Rule::Object) {
        stale_.insert(users_[index].begin(), users_[index].end());
      }
    }
  }

  // A fault makes all that it reaches unknown before that is judged, so no error follows from it.
  void report_faults() {
    TypeErrors errors(code_, rules_, checker_);
    for (const Index index : inputs_first(graph_.vertices)) {
      Vertex& vertex = graph_.vertices[index];
      if (vertex.types.empty() && rules_.is_ready(vertex)) {
        errors.explain(vertex);
        vertex.is_faulty = true;
        stale_.insert(index);
        settle();
      }
    }
  }

  void conclude(const Vertex& vertex, Typing& typing) {
    if (vertex.rule == Rule::Call) {
      conclude_call(vertex, typing.candidates[vertex.step->index]);
    } else if (vertex.rule == Rule::Property) {
      const std::span<const DataTypePtr> owners = rules_.types_of(vertex.inputs.front()).objects();
      if (owners.size() == 1) {
        mention(*vertex.key, *owners.front());
      }
    } else if (const DataType* expected = rules_.expected_by(vertex)) {
      mention_keys(vertex.inputs.front(), *expected);
    }
  }

  void conclude_call(const Vertex& call, std::vector<SignaturePtr>& candidates) {
    const auto& [name, overloads] = code_.callees[call.step->index];
    if (!overloads) {
      return;
    }
    TypeRules::Resolution resolution = rules_.resolve(call);
    const SignaturePtr& likeliest =
        resolution.winners.empty() ? overloads->signatures.front() : resolution.winners.front();
    checker_.mention(name.span, *likeliest->symbol);
    if (resolution.winners.size() == 1) {
      for (std::size_t index = 0; index < call.inputs.size(); ++index) {
        mention_keys(call.inputs[index], *likeliest->parameters[index]);
      }
    }
    candidates = std::move(resolution.is_settled ? resolution.winners : resolution.fitting);
  }

  const DataType::Property* mention(const Key& key, const DataType& owner) {
    const DataType::Property* property = owner.find(key_hash(key.text));
    if (property != nullptr) {
      checker_.mention(key.span, *property->symbol);
    }
    return property;
  }

  void mention_keys(Input value, const DataType& type) {
    const Vertex* literal = rules_.literal_at(value);
    if (literal == nullptr || !mentioned_.insert(value.vertex).second) {
      return;
    }
    const std::span<const Key> keys = code_.keys_of(*literal->step);
    for (std::size_t index = 0; index < keys.size(); ++index) {
      if (const DataType::Property* property = mention(keys[index], type)) {
        mention_keys(literal->inputs[index], *property->type);
      }
    }
  }

  const Code& code_;
  Checker& checker_;
  FlowGraph graph_;
  TypeRules rules_;
  std::vector<std::vector<Index>> users_;
  std::set<Index> stale_;
  std::set<Index> mentioned_;  // Literals.
};

}  // namespace

Typing check_types(const Code& code, Checker& checker) {
  return Solver(code, checker).run();
}

}  // namespace pasqal::lang::ajs
