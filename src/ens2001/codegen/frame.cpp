#include "ens2001/codegen/frame.h"

#include <algorithm>

#include "optimiser/body.h"

namespace pasqal::ens2001 {
namespace {

bool is_parameter(const ir::Variable& variable) {
  return variable.kind == ir::Variable::Kind::Parameter;
}

// By quadruple, how many labels before it are the target of a jump backwards.
std::vector<std::int32_t> count_loop_heads(const ir::Procedure& procedure) {
  const std::vector<ir::Quad>& quads = procedure.quads;
  std::vector<std::int32_t> position(procedure.label_count, -1);
  std::vector<std::int32_t> heads(quads.size());
  for (std::size_t index = 0; index < quads.size(); ++index) {
    const ir::Quad& quad = quads[index];
    if (quad.opcode == ir::Opcode::Label) {
      position[quad.result.value] = static_cast<std::int32_t>(index);
    } else if (optimiser::is_jump(quad) && position[quad.result.value] >= 0) {
      heads[position[quad.result.value]] = 1;
    }
  }
  for (std::size_t index = 1; index < heads.size(); ++index) {
    heads[index] += heads[index - 1];
  }
  return heads;
}

template <typename Visitor>
void for_each_temporary(const ir::Quad& quad, const Visitor& visit) {
  optimiser::for_each_operand(quad, [&](const ir::Operand& operand, ir::Role) {
    if (operand.is(ir::Operand::Kind::Temporary)) {
      visit(operand.value);
    }
  });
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

TemporaryWords pack_temporaries(const ir::Procedure& procedure) {
  const std::vector<ir::Quad>& quads = procedure.quads;
  constexpr std::int32_t kNone = -1;
  std::vector<std::size_t> last_use(procedure.temporary_count);
  for (std::size_t index = 0; index < quads.size(); ++index) {
    for_each_temporary(quads[index], [&](std::int32_t temporary) { last_use[temporary] = index; });
  }

  const std::vector<std::int32_t> loop_heads = count_loop_heads(procedure);
  TemporaryWords words{std::vector<std::int32_t>(procedure.temporary_count, kNone)};
  std::vector<std::int32_t> free_words;
  for (std::size_t index = 0; index < quads.size(); ++index) {
    for_each_temporary(quads[index], [&](std::int32_t temporary) {
      if (words.word_of[temporary] == kNone) {
        if (free_words.empty()) {
          free_words.push_back(words.count++);
        }
        words.word_of[temporary] = free_words.back();
        free_words.pop_back();
        // One that is carried into a loop outlives its last mention, so it keeps its word.
        if (loop_heads[index] != loop_heads[last_use[temporary]]) {
          last_use[temporary] = quads.size();
        }
      }
      if (last_use[temporary] == index) {
        free_words.push_back(words.word_of[temporary]);
        last_use[temporary] = quads.size();
      }
    });
  }
  return words;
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
  if (const std::int32_t count = pack_temporaries(procedure).count; count > 0) {
    slots.push_back({"temporaries", false, 1 - frame.local_words - count, count});
  }
  std::ranges::stable_sort(slots, std::greater{}, &FrameSlot::offset);
  return slots;
}

}  // namespace pasqal::ens2001
