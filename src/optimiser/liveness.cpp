#include "optimiser/liveness.h"

namespace pasqal::optimiser {
namespace {

// Real code settles in three sweeps. Giving up bounds the time on any other.
constexpr int kMostSweeps = 16;

// An opcode that is not listed is taken to have effects, so a new one is safe until it is added.
bool only_computes(ir::Opcode opcode) {
  using enum ir::Opcode;
  switch (opcode) {
    case Copy:
    case Add:
    case Subtract:
    case Less:
    case Greater:
    case Equal:
    case NotEqual:
    case LessOrEqual:
    case GreaterOrEqual:
    case Not:
    case And:
    case Or:
    case AddressOf:
    case Load:
    case SetContains:
      return true;
    default:
      return false;
  }
}

struct AtLabel {
  Slots live = 0;
  int read_in_sweep = 0;
};

// Returns whether a jump was given less than its label turned out to need.
bool sweep(const Body& body, int number, std::vector<AtLabel>& labels, Liveness& liveness) {
  bool stale = false;
  Slots live = 0;
  for (std::size_t index = body.steps.size(); index-- > 0;) {
    const Step& step = body.steps[index];
    if (!falls_through(step)) {
      live = 0;
    }
    if (step.opcode == ir::Opcode::Label) {
      AtLabel& label = labels[step.result.value];
      stale |= label.read_in_sweep == number && (live & ~label.live) != 0;
      label.live |= live;
    } else if (step.result.is(ir::Operand::Kind::Label)) {
      labels[step.result.value].read_in_sweep = number;
      live |= labels[step.result.value].live;
    }
    Liveness::Point& point = liveness.points[index];
    point.live_after = live;
    if (!point.is_useless()) {
      live = (live & ~point.effect.writes) | point.effect.reads;
    }
  }
  liveness.at_entry = live;
  return stale;
}

}  // namespace

Liveness::Liveness(const Body& body, const Values& values) {
  points.reserve(body.steps.size());
  for (const Step& step : body.steps) {
    const Effect effect = values.effect_of(step);
    points.push_back({effect, 0, effect.writes != 0 && only_computes(step.opcode)});
  }
  std::vector<AtLabel> labels(body.label_count);
  for (int number = 1; sweep(body, number, labels, *this); ++number) {
    if (number == kMostSweeps) {
      labels.assign(labels.size(), {values.all()});
    }
  }
}

}  // namespace pasqal::optimiser
