#include "lang/ajs/flow_graph.h"

#include <algorithm>
#include <utility>

#include "lang/ajs/declarations.h"

namespace pasqal::lang::ajs {
namespace {

using Index = FlowGraph::Index;
using Input = FlowGraph::Input;
using Rule = FlowGraph::Rule;
using Definitions = std::map<std::uint32_t, Index>;  // By variable.

class GraphBuilder {
 public:
  GraphBuilder(const Code& code, Checker& checker) : code_(code) {
    for (const Variable& variable : code.variables) {
      const bool is_shared =
          variable.is_top_level() &&
          (code.result || checker.recall(variable.name, kAssignedInFunctions) != nullptr);
      Slot slot{given(initial_types(variable, checker))};
      if (is_shared) {
        slot.after_call = given(TypeSet::anything(variable.type));
      }
      slots_.push_back(slot);
    }
  }

  FlowGraph build() && {
    graph_.vertices.reserve(next() + code_.steps.size());
    for (const Step& step : code_.steps) {
      follow(step);
      graph_.value_of_step.push_back(stack_.empty() ? 0 : stack_.back().vertex);
    }
    graph_.exits = changes_since(0);
    std::erase_if(graph_.exits,
                  [&](const auto& exit) { return !code_.variables[exit.first].is_top_level(); });
    return std::move(graph_);
  }

 private:
  struct Slot {
    Index definition;
    std::optional<Index> after_call = {};  // If a function may assign it.
  };

  // An `if` or a `while` that has begun.
  struct Branch {
    std::size_t trail_size;
    Index last_call;
    Definitions definitions = {};  // Those of an `if`'s first block; or a loop's joins.
  };

  TypeSet initial_types(const Variable& variable, Checker& checker) const {
    if (variable.home == Variable::Home::Parameter) {
      return TypeSet(variable.type);
    }
    if (variable.home != Variable::Home::Outer) {
      return TypeSet(Tag::Null);
    }
    if (code_.result) {
      return TypeSet::anything(variable.type);
    }
    return static_cast<const TypeSetFact*>(checker.recall(variable.name, kHeldTypes))->types;
  }

  Index next() const { return static_cast<Index>(graph_.vertices.size()); }

  Index add(FlowGraph::Vertex vertex) {
    graph_.vertices.push_back(std::move(vertex));
    return next() - 1;
  }

  Index given(TypeSet types) { return add({.rule = Rule::Given, .types = std::move(types)}); }
  Index join(std::vector<Input> inputs) { return add({Rule::Join, nullptr, std::move(inputs)}); }

  void push(Rule rule, const Step& step, std::size_t operands, const Key* key = nullptr) {
    const Index vertex = add({rule, &step, pop_last(stack_, operands), key});
    stack_.push_back({vertex, step.span});
  }

  // A call need not visit the variables that it may change: vertices are numbered in program
  // order, so a definition below `last_call_` has had a call after it.
  Index read(std::uint32_t variable) const {
    const Slot& slot = slots_[variable];
    return slot.definition < last_call_ ? slot.after_call.value_or(slot.definition)
                                        : slot.definition;
  }

  void define(std::uint32_t variable, Index vertex) {
    // To a function, a top-level variable may always hold anything.
    if (!code_.result || !code_.variables[variable].is_top_level()) {
      trail_.emplace_back(variable, std::exchange(slots_[variable].definition, vertex));
    }
  }

  Definitions changes_since(std::size_t trail_size) const {
    Definitions changes;
    for (const auto& [variable, earlier] : std::span(trail_).subspan(trail_size)) {
      changes.try_emplace(variable, read(variable));
    }
    return changes;
  }

  void undo(std::size_t trail_size) {
    for (; trail_.size() > trail_size; trail_.pop_back()) {
      slots_[trail_.back().first].definition = trail_.back().second;
    }
  }

  void follow(const Step& step) {
    switch (step.action) {
      case Action::Constant:
        return stack_.push_back(
            {given(TypeSet(step.is_faulty ? Tag::Unknown : step.value.tag)), step.span});
      case Action::Read:
        return stack_.push_back({read(step.index), step.span});
      case Action::Unary:
        return push(Rule::Operation, step, 1);
      case Action::Binary:
        return push(Rule::Operation, step, 2);
      case Action::Property:
        return push(Rule::Property, step, 1, code_.keys_of(step).data());
      case Action::Object:
        return push(Rule::Object, step, step.count);
      case Action::Call:
        push(Rule::Call, step, step.count);
        last_call_ = next();
        return;
      case Action::Guard:
        return;
      case Action::Assign:
        return define(step.index, add({Rule::Assignment, &step, {stack_.back()}}));
      case Action::Store:
        return store(step);
      case Action::Drop:
        return stack_.pop_back();
      case Action::Reset:
        return reset(step);
      case Action::Return:
        add({Rule::Return, &step, pop_last(stack_, 1)});
        return;
      case Action::If:
        add({Rule::Condition, &step, pop_last(stack_, 1)});
        return branches_.push_back({trail_.size(), last_call_});
      case Action::Else:
        return begin_else();
      case Action::EndIf:
        return end_if();
      case Action::Loop:
        return begin_loop(step);
      case Action::While:
        add({Rule::Condition, &step, pop_last(stack_, 1)});
        branches_.back().last_call = last_call_;
        return;
      case Action::EndLoop:
        return end_loop();
    }
  }

  void reset(const Step& step) {
    const DataTypePtr& type = code_.variables[step.index].type;
    const bool is_unknown = step.is_faulty || (type && type->tag == Tag::Unknown);
    define(step.index, given(TypeSet(is_unknown ? Tag::Unknown : Tag::Null)));
  }

  void store(const Step& step) {
    const auto name_size = static_cast<std::uint32_t>(code_.variables[step.index].name.size());
    Input place{read(step.index), {step.span.begin, step.span.begin + name_size}};
    for (const Key& key : code_.keys_of(step)) {
      place = {add({Rule::Property, &step, {place}, &key}), {step.span.begin, key.span.end}};
    }
    add({Rule::Store, &step, {stack_.back(), place}});
  }

  void begin_else() {
    Branch& branch = branches_.back();
    branch.definitions = changes_since(branch.trail_size);
    undo(branch.trail_size);
    std::swap(branch.last_call, last_call_);
  }

  void end_if() {
    Branch first = std::move(branches_.back());
    branches_.pop_back();
    Definitions second = changes_since(first.trail_size);
    for (const auto& [variable, vertex] : first.definitions) {
      second.try_emplace(variable, read(variable));
    }
    undo(first.trail_size);
    const Index last_call_of_second = std::exchange(last_call_, first.last_call);
    for (const auto& [variable, vertex] : second) {
      const Index other = first.definitions.try_emplace(variable, read(variable)).first->second;
      define(variable, join({{other}, {vertex}}));
    }
    last_call_ = std::max(last_call_, last_call_of_second);
  }

  void begin_loop(const Step& start) {
    Definitions joins;
    bool calls = false;
    for (const Step& step : std::span(&start, &code_.steps[start.index])) {
      calls = calls || step.action == Action::Call;
      if (step.action == Action::Assign) {
        joins.try_emplace(step.index, read(step.index));
      }
    }
    if (calls) {
      last_call_ = next();
    }
    for (auto& [variable, vertex] : joins) {
      vertex = join({{vertex}});
      define(variable, vertex);
    }
    branches_.push_back({trail_.size(), last_call_, std::move(joins)});
  }

  void end_loop() {
    const Branch& loop = branches_.back();
    for (const auto& [variable, vertex] : loop.definitions) {
      graph_.vertices[vertex].inputs.push_back({read(variable)});
    }
    undo(loop.trail_size);
    last_call_ = loop.last_call;
    branches_.pop_back();
  }

  const Code& code_;
  FlowGraph graph_;
  std::vector<Slot> slots_;                             // By variable.
  std::vector<std::pair<std::uint32_t, Index>> trail_;  // Each definition that was replaced.
  std::vector<Branch> branches_;
  std::vector<Input> stack_;
  Index last_call_ = 0;
};

}  // namespace

FlowGraph build_flow_graph(const Code& code, Checker& checker) {
  return GraphBuilder(code, checker).build();
}

}  // namespace pasqal::lang::ajs
