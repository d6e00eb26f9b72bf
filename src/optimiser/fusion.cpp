#include "optimiser/condition.h"
#include "optimiser/passes.h"

namespace pasqal::optimiser {
namespace {

using ir::Operand;

// `consumer` is the only reader of `producer`'s result. On success it does the work of both.
bool fuse(const Step& producer, Step& consumer) {
  if (consumer.opcode == ir::Opcode::Copy) {
    const Operand destination = consumer.result;
    consumer = producer;
    consumer.result = destination;
    return true;
  }
  const std::optional<Condition> computed = condition_of(producer);
  const std::optional<bool> jumps_if = jumps_on_truth(consumer, producer.result);
  if (!computed || !jumps_if) {
    return false;
  }
  set_branch(consumer, *jumps_if ? *computed : computed->negated());
  return true;
}

}  // namespace

void fuse_neighbours(Body& body) {
  std::vector<std::int32_t> readers(body.temporary_count);
  for (const Step& step : body.steps) {
    for (const Operand* operand : {&step.first, &step.second}) {
      if (operand->is(Operand::Kind::Temporary)) {
        ++readers[operand->value];
      }
    }
  }
  const auto feeds = [&](const Step& producer, const Step& consumer) {
    const Operand& carried = producer.result;
    return carried.is(Operand::Kind::Temporary) && readers[carried.value] == 1 &&
           (consumer.first == carried || consumer.second == carried);
  };

  std::size_t kept = 0;
  for (Step step : body.steps) {
    while (kept > 0 && feeds(body.steps[kept - 1], step) && fuse(body.steps[kept - 1], step)) {
      --kept;
    }
    body.steps[kept++] = step;
  }
  body.steps.resize(kept);
}

}  // namespace pasqal::optimiser
