#include <bit>

#include "ens2001/codegen/arguments.h"
#include "ens2001/codegen/convention.h"
#include "ens2001/codegen/operand_selection.h"
#include "ens2001/codegen/storage.h"
#include "optimiser/flow.h"

namespace pasqal::ens2001 {
namespace {

using optimiser::Liveness;
using optimiser::Step;

// A prologue that takes more stack than this checks first that there is room.
constexpr std::int32_t kLargestUncheckedPrologue = 16;
constexpr std::int32_t kLargestPushedFrame = 2;
constexpr int kRegistersToSave = std::popcount(kAllocatable);

Liveness select_operands(optimiser::Optimised& optimised) {
  Liveness liveness(optimised.body, optimised.values);
  if (fold_arguments(optimised, liveness)) {
    liveness = Liveness(optimised.body, optimised.values);
  }
  forward_through_accumulator(optimised, liveness);
  return liveness;
}

// The start of the last block outside any loop that every path to a recursive call goes through.
// The paths that end the recursion usually leave before it, and pay for no check.
std::optional<std::size_t> place_stack_check(const optimiser::Body& body, const Summary& summary) {
  const auto recurses = [&](const Step& step) {
    return step.opcode == ir::Opcode::Call && summary.reentrant[step.first.value];
  };
  const std::vector<Step>& steps = body.steps;
  auto check = std::ranges::find_if(steps, recurses) - steps.begin();
  if (check == std::ssize(steps)) {
    return std::nullopt;
  }
  auto last = steps.rend() - std::find_if(steps.rbegin(), steps.rend(), recurses) - 1;
  const optimiser::Flow flow(body);
  for (auto position = check; position-- > 0;) {
    const Step& step = steps[position];
    if (!step.result.is(ir::Operand::Kind::Label)) {
      check -= position + 1 == check ? 1 : 0;
      continue;
    }
    const optimiser::Junction& label = flow.at(step.result);
    if (step.opcode == ir::Opcode::Label && label.last_jump >= check) {
      check = position;
      last = std::max<std::ptrdiff_t>(last, label.last_jump);
    } else if (label.position >= check && label.position < last) {
      check = position;  // This jump would go around it.
    }
  }
  return check;
}

class RegisterConvention final : public Convention {
 public:
  RegisterConvention(optimiser::Optimised& optimised, const Summary& summary, Code& code)
      : optimised_(optimised),
        procedure_(*optimised.body.procedure),
        code_(code),
        liveness_(select_operands(optimised)),
        allocation_(allocate_registers(optimised, liveness_, summary)),
        storage_(assign_storage(optimised, allocation_, summary)),
        addressing_(storage_.homes, code),
        stack_check_(place_stack_check(optimised.body, summary)),
        // Between two checks a recursive scope can be at both ends of the chain of calls.
        activations_(stack_check_ ? 2 : 1) {}

  const Homes& homes() const override { return storage_.homes; }

  void enter() override {
    if (procedure_.level == 0) {
      zero_globals_in_registers();
      return;
    }
    const std::int32_t prologue_words = static_cast<std::int32_t>(storage_.borrowed.size()) +
                                        (storage_.frame_words > 0 ? storage_.frame_words + 1 : 0);
    if (prologue_words > kLargestUncheckedPrologue) {
      code_.check_stack(prologue_words + kRegistersToSave);
      stack_check_.reset();
    } else {
      unchecked_words_ += prologue_words;
    }
    count_stack(0);
    for (const Place& word : storage_.borrowed) {
      code_.emit(Opcode::Push, word);
      code_.note("of the previous activation");
    }
    make_frame();
    receive_arguments();
    for (const std::int32_t variable : storage_.published) {
      code_.move(addressing_.address(ir::Operand::variable(variable)),
                 Place::memory(Symbol::Variable, variable));
      code_.note("where nested subprograms find it");
    }
  }

  void begin_step(std::size_t step) override {
    if (step == stack_check_) {
      code_.check_stack_limit();
    }
  }

  void leave(const Place& result) override {
    if (result.mode != Mode::None) {
      code_.move(result, kAccumulator);
    }
    if (epilogue_) {
      code_.emit(Opcode::Br, *epilogue_);
      return;
    }
    if (storage_.frame_words > 0 || !storage_.borrowed.empty()) {
      epilogue_ = code_.new_label();
      code_.bind(*epilogue_);
    }
    if (storage_.frame_words > 0) {
      code_.emit(Opcode::Move, kFramePointer, kStackPointer);
      code_.note("drop the frame");
      code_.emit(Opcode::Pop, kFramePointer);
    }
    for (std::size_t index = storage_.borrowed.size(); index-- > 0;) {
      code_.emit(Opcode::Pop, storage_.borrowed[index]);
    }
    code_.emit(Opcode::Ret);
  }

  void call(std::span<const Source> arguments, const ir::Operand& callee) override {
    pass_in_registers(arguments, storage_.homes, code_);
    code_.emit(Opcode::Call, Place::memory(Symbol::Callee, callee.value));
  }

  void save_live_values(std::size_t step) override {
    const Registers saved = saved_around(step);
    const Registers read = read_by_call(step);
    for (std::size_t number = kRegistersToSave; number-- > 0;) {
      const Register reg = general_register(number);
      if ((saved & bit(reg)) != 0) {
        code_.emit(Opcode::Push, Place::in(reg));
        code_.instructions.back().is_last_use = (read & bit(reg)) == 0;
      }
    }
    count_stack(std::popcount(saved));
  }

  void restore_live_values(std::size_t step) override {
    for (Registers left = saved_around(step); left != 0; left &= left - 1) {
      code_.emit(Opcode::Pop, Place::in(general_register(std::countr_zero(left))));
    }
  }

 private:
  void zero_globals_in_registers() {
    for (Registers left = allocation_.registers_of(liveness_.at_entry); left != 0;
         left &= left - 1) {
      code_.move(Place::number(0), Place::in(general_register(std::countr_zero(left))));
      code_.note("globals start as zero");
    }
  }

  void make_frame() {
    if (storage_.frame_words == 0) {
      return;
    }
    code_.emit(Opcode::Push, kFramePointer);
    code_.note("dynamic link");
    code_.move(kStackPointer, kFramePointer);
    if (storage_.frame_words > kLargestPushedFrame) {
      code_.grow_stack(storage_.frame_words);
      return;
    }
    for (std::int32_t word = 0; word < storage_.frame_words; ++word) {
      code_.emit(Opcode::Push, kAccumulator);
      code_.note("room for the frame");
    }
  }

  // In order, so that R0 to R5 are read before a later parameter is put in one.
  void receive_arguments() {
    for (std::int32_t index = 0; index < std::ssize(procedure_.variables); ++index) {
      const ir::Variable& variable = procedure_.variables[index];
      if (!procedure_.owns(variable) || variable.kind != ir::Variable::Kind::Parameter) {
        break;
      }
      const Home& home = storage_.homes.variables[index];
      const optimiser::Slots slot =
          optimiser::only(optimised_.values.slot_of(ir::Operand::variable(index)));
      if (home.place.mode != Mode::None && (slot & ~liveness_.at_entry) == 0) {
        code_.move(argument_place(index), addressing_.own_word(home));
      }
    }
  }

  Registers saved_around(std::size_t step) const {
    const bool is_routine = optimised_.body.steps[step].opcode != ir::Opcode::Call;
    return allocation_.registers_of(live_across(optimised_, liveness_, step)) &
           (is_routine ? kChangedByRoutines : kAllocatable);
  }

  Registers read_by_call(std::size_t step) const {
    optimiser::Slots read = liveness_.points[step].effect.reads;
    for (; step > 0 && optimised_.body.steps[step - 1].opcode == ir::Opcode::Argument; --step) {
      read |= liveness_.points[step - 1].effect.reads;
    }
    return allocation_.registers_of(read);
  }

  void count_stack(std::int32_t saved_words) {
    code_.unchecked_stack =
        std::max(code_.unchecked_stack, activations_ * (unchecked_words_ + saved_words));
  }

  const optimiser::Optimised& optimised_;
  const ir::Procedure& procedure_;
  Code& code_;
  Liveness liveness_;
  Allocation allocation_;
  Storage storage_;
  Addressing addressing_;
  std::optional<std::size_t> stack_check_;
  std::int32_t activations_;
  std::int32_t unchecked_words_ = 1;  // The return address, and then the prologue's.
  std::optional<Place> epilogue_;
};

}  // namespace

std::unique_ptr<Convention> make_register_convention(optimiser::Optimised& optimised,
                                                     const Summary& summary, Code& code) {
  return std::make_unique<RegisterConvention>(optimised, summary, code);
}

}  // namespace pasqal::ens2001
