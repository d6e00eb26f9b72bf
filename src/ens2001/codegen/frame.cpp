#include "ens2001/codegen/frame.h"

#include <algorithm>

#include "optimiser/temporaries.h"

namespace pasqal::ens2001 {
namespace {

bool is_parameter(const ir::Variable& variable) {
  return variable.kind == ir::Variable::Kind::Parameter;
}

}  // namespace

std::int32_t add_words(std::int32_t total, std::int32_t words) {
  constexpr std::int32_t kBeyondAnyMemory = 1 << 28;
  return std::min(total + words, kBeyondAnyMemory);
}

Frame lay_out_frame(const ir::Procedure& procedure) {
  Frame frame;
  auto parameters_left = std::ranges::count_if(procedure.variables, [&](const auto& variable) {
    return procedure.owns(variable) && is_parameter(variable);
  });
  std::int32_t global_words = 0;
  for (const ir::Variable& variable : procedure.variables) {
    if (!procedure.owns(variable)) {
      break;
    }
    if (procedure.level == 0) {
      frame.variables.push_back(global_words);
      global_words = add_words(global_words, variable.words());
    } else if (is_parameter(variable)) {
      frame.variables.push_back(kStaticLinkOffset + static_cast<std::int32_t>(parameters_left--));
    } else {
      frame.local_words = add_words(frame.local_words, variable.words());
      frame.variables.push_back(1 - frame.local_words);
    }
  }
  return frame;
}

std::vector<FrameSlot> describe_frame(const ir::Procedure& procedure) {
  const Frame frame = lay_out_frame(procedure);
  std::vector<FrameSlot> slots;
  for (std::size_t index = 0; index < frame.variables.size(); ++index) {
    const ir::Variable& variable = procedure.variables[index];
    slots.push_back({variable.name, true, frame.variables[index], stored_words(variable)});
  }
  if (procedure.level == 0) {
    return slots;
  }
  slots.push_back({"static link", false, kStaticLinkOffset});
  slots.push_back({"return address", false, kReturnAddressOffset});
  slots.push_back({"dynamic link", false, kDynamicLinkOffset});
  const std::int32_t count = pack_temporaries(optimiser::Body(procedure)).count;
  if (count > 0) {
    slots.push_back({"temporaries", false, 1 - frame.local_words - count, count});
  }
  std::ranges::stable_sort(slots, std::greater{}, &FrameSlot::offset);
  return slots;
}

}  // namespace pasqal::ens2001
