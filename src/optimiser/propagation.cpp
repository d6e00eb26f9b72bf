#include "optimiser/checks.h"
#include "optimiser/facts.h"
#include "optimiser/loops.h"
#include "optimiser/passes.h"

namespace pasqal::optimiser {
namespace {

using ir::Opcode;
using ir::Operand;

void make_copy(Step& step, Operand from) {
  step.opcode = Opcode::Copy;
  step.first = from;
  step.second = {};
}

// One walk from top to bottom. A loop's head forgets what the loop changes, so no edge that goes
// back has anything to add.
class Propagator {
 public:
  Propagator(Body& body, const Values& values, const Loops& loops)
      : body_(body), values_(values), loops_(loops), facts_(values), at_label_(body.label_count) {}

  void run() {
    if (body_.procedure->level == 0) {
      assume_globals_are_zero();
    }
    std::size_t kept = 0;
    for (Step& step : body_.steps) {
      if (rewrite(step)) {
        body_.steps[kept++] = step;
      }
    }
    body_.steps.resize(kept);
  }

 private:
  struct AtLabel {
    std::optional<Facts> facts;  // Of the jumps seen so far.
    bool passed = false;
  };

  void assume_globals_are_zero() {
    for_each_slot(values_.all(), [&](Slot slot) {
      if (values_.operand(slot).is(Operand::Kind::Variable)) {
        facts_.set_range(values_.operand(slot), Range::exactly(0));
      }
    });
  }

  // Returns whether the step stays.
  bool rewrite(Step& step) {
    if (step.opcode == Opcode::Label) {
      reach_label(step.result.value);
      return true;
    }
    if (!reachable_) {
      return false;
    }
    for_each_operand(step, [&](Operand& operand, ir::Role role) {
      if (role == ir::Role::Read) {
        operand = facts_.simplest(operand);
      }
    });
    if (is_branch(step)) {
      return rewrite_branch(step);
    }
    if (step.opcode == Opcode::Jump) {
      send(facts_, step.result);
    }
    reachable_ = falls_through(step);
    return rewrite_computation(step);
  }

  void reach_label(std::int32_t label) {
    AtLabel& arrivals = at_label_[label];
    if (arrivals.facts && reachable_) {
      facts_.join(*arrivals.facts);
    } else if (arrivals.facts) {
      facts_ = std::move(*arrivals.facts);
      reachable_ = true;
    }
    arrivals = {std::nullopt, true};

    const Loop& loop = loops_.by_label[label];
    if (loop.exists && (reachable_ || !loops_.structured)) {
      reachable_ = true;
      enter(loop);
    }
  }

  void enter(const Loop& loop) {
    if (!loop.counter) {
      facts_.forget(loop.changed);
      return;
    }
    const auto& [index, bound, test, guarded, only_counts] = *loop.counter;
    const Range first = facts_.range_of(facts_.simplest(index));
    const Range last = facts_.range_of(facts_.simplest(bound));
    facts_.forget(loop.changed);
    facts_.set_range(index, {first.low, std::max(first.high, last.high)});
    // An index that starts no higher than its bound meets it, and equality cannot overflow.
    if (guarded || first.high <= last.low) {
      body_.steps[test].opcode = Opcode::JumpIfEqual;
    }
  }

  void send(Facts facts, const Operand& label) {
    AtLabel& arrivals = at_label_[label.value];
    if (arrivals.facts) {
      arrivals.facts->join(facts);
    } else if (!arrivals.passed) {
      arrivals.facts = std::move(facts);
    }
  }

  bool rewrite_branch(Step& step) {
    const Condition condition = *condition_of(step);
    if (!facts_.allows(condition)) {
      return false;
    }
    if (!facts_.allows(condition.negated())) {
      step = {{Opcode::Jump, {}, {}, step.result, step.span}};
      send(facts_, step.result);
      reachable_ = false;
      return true;
    }
    note_overflow(step, condition);
    Facts taken = facts_;
    taken.assume(condition);
    send(std::move(taken), step.result);
    facts_.assume(condition.negated());
    return true;
  }

  void note_overflow(Step& step, const Condition& condition) const {
    if (!condition.is_equality()) {
      const Ordering ordering = ordering_of(condition);
      step.overflow =
          overflow_of_difference(facts_.range_of(ordering.left), facts_.range_of(ordering.right));
    }
  }

  bool rewrite_computation(Step& step) {
    const Range range = simplify(step);
    if (range.is_constant()) {
      make_copy(step, Operand::constant(range.low));
    }
    if (step.opcode == Opcode::Copy && step.first == step.result) {
      return false;
    }
    facts_.forget(values_.effect_of(step).clobbers);
    facts_.set_range(step.result, range);
    if (step.opcode == Opcode::Copy) {
      facts_.note_copy(step.first, step.result);
    }
    return true;
  }

  // Returns the range of the step's result.
  Range simplify(Step& step) const {
    const Range first = facts_.range_of(step.first);
    const Range second = facts_.range_of(step.second);
    if (const std::optional<Range> range = drop_needless_check(step, first, second)) {
      return *range;
    }
    switch (step.opcode) {
      case Opcode::Copy:
        return first;
      case Opcode::Add:
        if (first.is_constant()) {
          std::swap(step.first, step.second);
        }
        drop_zero_term(step);
        return Range::wrapped(first.low + second.low, first.high + second.high);
      case Opcode::Subtract:
        if (step.first == step.second) {
          return Range::exactly(0);
        }
        drop_zero_term(step);
        return Range::wrapped(first.low - second.high, first.high - second.low);
      case Opcode::And:
      case Opcode::Or:
      case Opcode::SetContains:
        return {0, 1};
      default:
        break;
    }
    const std::optional<Condition> condition = condition_of(step);
    if (!condition) {
      return {};
    }
    note_overflow(step, *condition);
    return {facts_.allows(condition->negated()) ? 0 : 1, facts_.allows(*condition) ? 1 : 0};
  }

  static void drop_zero_term(Step& step) {
    if (step.second == Operand::constant(0)) {
      make_copy(step, step.first);
    }
  }

  Body& body_;
  const Values& values_;
  const Loops& loops_;
  Facts facts_;
  bool reachable_ = true;
  std::vector<AtLabel> at_label_;
};

}  // namespace

void propagate(Body& body, const Values& values, const Loops& loops) {
  Propagator(body, values, loops).run();
}

}  // namespace pasqal::optimiser
