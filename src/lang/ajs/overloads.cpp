// Which definitions of a function a call may reach, given the sets of types of its arguments.

#include <algorithm>
#include <set>
#include <utility>

#include "lang/ajs/type_rules.h"

namespace pasqal::lang::ajs {
namespace {

using Input = FlowGraph::Input;

// Past this many ways for the arguments to convert, any definition that fits counts as a winner.
constexpr std::size_t kMostOutcomes = 1024;
constexpr int kNoFit = -1;

// The conversion steps to each of the definitions, for one choice of the arguments' types.
using Costs = std::vector<int>;
// What each of the definitions expects of one value.
using Targets = std::vector<const DataType*>;

class Contest {
 public:
  Contest(const TypeRules& rules, const Code& code, std::size_t rivals)
      : rules_(rules), code_(code), outcomes_{Costs(rivals, 0)} {}

  void add(Input value, const Targets& targets) {
    const FlowGraph::Vertex* literal = rules_.literal_at(value);
    if (literal == nullptr) {
      add_leaf(rules_.types_of(value), targets);
      return;
    }
    const std::span<const Key> keys = code_.keys_of(*literal->step);
    for (std::size_t index = 0; index < keys.size(); ++index) {
      Targets inner;
      for (const DataType* target : targets) {
        const DataType::Property* property = target->find(key_hash(keys[index].text));
        inner.push_back(property != nullptr ? property->type.get() : target);
      }
      add(literal->inputs[index], inner);
    }
  }

  bool is_unknown() const { return is_unknown_; }
  bool is_certain() const { return is_certain_; }

  bool may_win(std::size_t rival) const {
    return outcomes_.size() > kMostOutcomes ||
           std::ranges::any_of(outcomes_, [&](const Costs& costs) {
             const auto is_as_good = [&](int cost) {
               return cost != kNoFit && cost <= costs[rival];
             };
             return costs[rival] != kNoFit && std::ranges::count_if(costs, is_as_good) == 1;
           });
  }

 private:
  static Costs costs_after(Costs costs, const DataType& type, const Targets& targets) {
    for (std::size_t rival = 0; rival < costs.size(); ++rival) {
      const DataType& target = *targets[rival];
      const int steps = type.identity == target.identity
                            ? 0
                            : conversion_steps(type.tag, target.tag).value_or(kNoFit);
      costs[rival] = steps == kNoFit || costs[rival] == kNoFit ? kNoFit : costs[rival] + steps;
    }
    return costs;
  }

  void add_leaf(const TypeSet& types, const Targets& targets) {
    is_unknown_ = is_unknown_ || types.is_unknown() ||
                  std::ranges::find(targets, Tag::Unknown, &DataType::tag) != targets.end();
    is_certain_ = is_certain_ && types.only() != nullptr;
    if (targets.size() == 1 || outcomes_.size() > kMostOutcomes) {
      return;
    }
    Targets choices = targets;
    for (const Tag tag : kBasicTags) {
      choices.push_back(basic_type(tag).get());
    }
    std::erase_if(choices, [&](const DataType* type) { return !types.has(*type); });
    std::set<Costs> extended;
    for (const Costs& costs : outcomes_) {
      for (const DataType* type : choices) {
        extended.insert(costs_after(costs, *type, targets));
      }
    }
    outcomes_ = std::move(extended);
  }

  const TypeRules& rules_;
  const Code& code_;
  std::set<Costs> outcomes_;
  bool is_unknown_ = false;
  bool is_certain_ = true;
};

}  // namespace

TypeRules::Resolution TypeRules::resolve(const Vertex& call) const {
  const auto fits = [&](Input argument, const DataTypePtr& type) {
    return may_fit(argument, *type);
  };
  Resolution resolution;
  for (const SignaturePtr& signature : code_.callees[call.step->index].overloads->signatures) {
    if (signature->is_doubtful) {
      return {.is_unknown = true};
    }
    if (std::ranges::equal(call.inputs, signature->parameters, fits)) {
      resolution.fitting.push_back(signature);
    }
  }
  if (resolution.fitting.empty()) {
    return resolution;
  }
  Contest contest(*this, code_, resolution.fitting.size());
  for (std::size_t index = 0; index < call.inputs.size(); ++index) {
    Targets targets;
    for (const SignaturePtr& signature : resolution.fitting) {
      targets.push_back(signature->parameters[index].get());
    }
    contest.add(call.inputs[index], targets);
  }
  for (std::size_t rival = 0; rival < resolution.fitting.size(); ++rival) {
    if (contest.may_win(rival)) {
      resolution.winners.push_back(resolution.fitting[rival]);
    }
  }
  resolution.is_unknown = contest.is_unknown();
  resolution.is_settled =
      resolution.winners.size() == 1 && (contest.is_certain() || resolution.fitting.size() == 1);
  return resolution;
}

}  // namespace pasqal::lang::ajs
