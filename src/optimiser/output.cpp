#include "optimiser/passes.h"

namespace pasqal::optimiser {

void merge_output(Body& body) {
  using ir::Opcode;
  std::vector<std::int32_t> writers(body.strings.size());
  for (const Step& step : body.steps) {
    if (step.opcode == Opcode::WriteString) {
      ++writers[step.first.value];
    }
  }
  // A single character is written without a string, so it may have many writers.
  const auto is_character = [&](const Step& step) {
    return step.opcode == Opcode::WriteNewline ||
           (step.opcode == Opcode::WriteString && body.strings[step.first.value].size() <= 1);
  };
  const auto has_own_string = [&](const Step& step) {
    return step.opcode == Opcode::WriteString && writers[step.first.value] == 1 &&
           !is_character(step);
  };
  const auto text_of = [&](const Step& step) -> std::string_view {
    return step.opcode == Opcode::WriteNewline ? std::string_view("\n")
                                               : body.strings[step.first.value];
  };

  std::size_t kept = 0;
  for (const Step& step : body.steps) {
    Step* previous = kept > 0 ? &body.steps[kept - 1] : nullptr;
    if (previous != nullptr && has_own_string(*previous) &&
        (has_own_string(step) || is_character(step))) {
      body.strings[previous->first.value] += text_of(step);
    } else if (previous != nullptr && is_character(*previous) && has_own_string(step)) {
      body.strings[step.first.value].insert(0, text_of(*previous));
      *previous = step;
    } else {
      body.steps[kept++] = step;
    }
  }
  body.steps.resize(kept);
}

}  // namespace pasqal::optimiser
