#include <algorithm>

#include "ens2001/codegen/convention.h"
#include "ens2001/codegen/frame.h"
#include "ens2001/codegen/summary.h"
#include "optimiser/temporaries.h"

namespace pasqal::ens2001 {
namespace {

std::int32_t longest_argument_list(const ir::Procedure& procedure) {
  std::int32_t longest = 0;
  std::int32_t length = 0;
  for (const ir::Quad& quad : procedure.quads) {
    length = quad.opcode == ir::Opcode::Argument ? length + 1 : 0;
    longest = std::max(longest, length);
  }
  return longest;
}

class StackConvention final : public Convention {
 public:
  StackConvention(const optimiser::Body& body, const Summary& summary, Code& code)
      : procedure_(*body.procedure), code_(code) {
    const ir::Procedure& procedure = procedure_;
    const Frame frame = lay_out_frame(procedure);
    for (std::size_t index = 0; index < procedure.variables.size(); ++index) {
      const ir::Variable& variable = procedure.variables[index];
      if (variable.level == 0) {
        const auto global = static_cast<std::int32_t>(index);
        homes_.variables.push_back({Place::memory(Symbol::Variable, global)});
        if (procedure.owns(variable)) {
          homes_.statics.push_back({global, false});
        }
        continue;
      }
      const std::int32_t offset =
          procedure.owns(variable) ? frame.variables[index] : summary.variables[index].offset;
      homes_.variables.push_back({Place::indexed(Register::IX, offset),
                                  procedure.level - variable.level, variable.by_reference});
    }
    const optimiser::TemporaryWords temporaries = pack_temporaries(body);
    for (const std::int32_t word : temporaries.word_of) {
      homes_.temporaries.push_back({Place::indexed(Register::IX, -frame.local_words - word)});
    }
    frame_words_ = frame.local_words + temporaries.count;
  }

  const Homes& homes() const override { return homes_; }

  void enter() override {
    if (procedure_.level > 0) {
      code_.emit(Opcode::Push, kFramePointer);
      code_.note("dynamic link");
    }
    code_.move(kStackPointer, kFramePointer);
    code_.check_stack(frame_words_ + longest_argument_list(procedure_));
    if (frame_words_ > 0) {
      code_.grow_stack(frame_words_);
    }
  }

  void leave(const Place& result) override {
    if (result.mode != Mode::None) {
      code_.move(result, kAccumulator);
    }
    code_.emit(Opcode::Move, kFramePointer, kStackPointer);
    code_.note("drop the frame");
    code_.emit(Opcode::Pop, kFramePointer);
    code_.emit(Opcode::Ret);
  }

  void call(std::span<const Source> arguments, const ir::Operand& callee) override {
    Addressing addressing(homes_, code_);
    for (const Source& argument : arguments) {
      code_.emit(Opcode::Push, addressing.fetch(argument));
    }
    const auto callee_level = std::ranges::count(procedure_.callees[callee.value], '.');
    const auto links = static_cast<std::int32_t>(procedure_.level - callee_level + 1);
    code_.emit(Opcode::Push, addressing.frame(links));
    code_.note("static link");
    code_.emit(Opcode::Call, Place::memory(Symbol::Callee, callee.value));
    code_.shrink_stack(static_cast<std::int32_t>(arguments.size()) + 1);
  }

 private:
  const ir::Procedure& procedure_;
  Code& code_;
  Homes homes_;
  std::int32_t frame_words_ = 0;
};

}  // namespace

std::unique_ptr<Convention> make_stack_convention(const optimiser::Body& body,
                                                  const Summary& summary, Code& code) {
  return std::make_unique<StackConvention>(body, summary, code);
}

}  // namespace pasqal::ens2001
