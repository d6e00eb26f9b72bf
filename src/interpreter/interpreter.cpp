#include "interpreter/interpreter.h"

#include <algorithm>
#include <ostream>

#include "base/run_messages.h"
#include "interpreter/machine.h"
#include "ir/printer.h"

namespace pasqal {
namespace {

using interpreter::DynamicValues;
using interpreter::Image;
using interpreter::Instruction;
using interpreter::Machine;

constexpr std::uint64_t kStepsBetweenChecks = std::uint64_t{1} << 16;
constexpr std::size_t kInnermostCallsShown = 5;
constexpr std::size_t kOutermostCallsShown = 3;

constexpr Message kCalledHere{"`{0}` was called here", "`{0}` fue llamado aquí"};
constexpr Message kMoreCalls{"... and {0} more calls", "... y {0} llamadas más"};

class Run {
 public:
  Run(const ir::Program& program, const RunContext& context, DynamicValues* dynamic)
      : image_(interpreter::load(program)),
        context_(context),
        dynamic_(dynamic),
        machine_(image_, context, dynamic) {}

  RunResult finish() {
    RunResult result{.words = image_.code.size()};
    const std::uint64_t limit = context_.max_steps.value_or(UINT64_MAX);
    while (!machine_.ended() && !result.fault) {
      if (result.steps == limit) {
        result.fault = fault(messages::kStepLimit, {std::to_string(limit)});
      } else if (context_.interrupted != nullptr && context_.interrupted->load()) {
        result.fault = fault(messages::kInterrupted);
      } else if (context_.trace != nullptr) {
        trace_one_step();
        ++result.steps;
      } else {
        result.steps += machine_.advance(std::min(kStepsBetweenChecks, limit - result.steps));
      }
    }
    if (const auto& found = machine_.fault()) {
      result.fault = fault(*found->kind, found->arguments);
    }
    if (dynamic_ != nullptr && !result.fault) {
      dynamic_->finish(machine_.globals());
    }
    return result;
  }

 private:
  const ir::Scope& scope_of(const Instruction& instruction) const {
    return *image_.routines[instruction.routine].scope;
  }

  Span span_of(const Instruction& instruction) const {
    return instruction.quad->span.shifted(scope_of(instruction).text_offset);
  }

  void trace_one_step() {
    const Instruction& instruction = machine_.current();
    const ir::Procedure& procedure = *scope_of(instruction).procedure;
    machine_.advance(1);
    std::string line = procedure.name + ": " + ir::quad_text(procedure, *instruction.quad);
    if (machine_.ended()) {
      *context_.trace << line << '\n';
      return;
    }
    if (instruction.opcode == ir::Opcode::Return) {
      line += change_made_by(*(&machine_.current() - 1));  // A call's result arrives only now.
    } else if (instruction.opcode == ir::Opcode::StoreElement) {
      line += "  ; " + ir::operand_text(procedure, instruction.quad->result) + "[" +
              std::to_string(machine_.value_at(instruction.second)) +
              "] = " + std::to_string(machine_.value_at(instruction.first));
    } else if (instruction.opcode == ir::Opcode::Store ||
               instruction.opcode == ir::Opcode::CopyOut) {
      line += "  ; " + ir::operand_text(procedure, instruction.quad->second) +
              "^ = " + std::to_string(machine_.value_at(instruction.first));
    } else if (instruction.opcode != ir::Opcode::Call) {
      line += change_made_by(instruction);
    }
    *context_.trace << line << '\n';
  }

  std::string change_made_by(const Instruction& instruction) const {
    const ir::Operand target = instruction.quad->result;
    if (ir::info(instruction.opcode).result != ir::Role::Write ||
        target.is(ir::Operand::Kind::None)) {
      return {};
    }
    const interpreter::Word word = machine_.value_at(instruction.result);
    const bool is_plain = dynamic_ == nullptr || instruction.opcode == ir::Opcode::Truth ||
                          instruction.opcode == ir::Opcode::Select;
    return "  ; " + ir::operand_text(*scope_of(instruction).procedure, target) + " = " +
           (is_plain ? std::to_string(word) : dynamic_->text_of(word));
  }

  Diagnostic fault(const DiagnosticKind& kind, std::vector<Phrase> arguments = {}) const {
    return {&kind, span_of(machine_.current()), std::move(arguments), call_chain()};
  }

  std::vector<Note> call_chain() const {
    const auto& calls = machine_.activations();
    const std::size_t shown = kInnermostCallsShown + kOutermostCallsShown;
    std::vector<Note> notes;
    std::size_t remaining = calls.size();
    while (remaining > 0) {
      const Instruction& call = *calls[remaining - 1].call;
      if (notes.size() == kInnermostCallsShown && calls.size() > shown + 1) {
        notes.push_back({span_of(call), {kMoreCalls, {std::to_string(calls.size() - shown)}}});
        remaining = kOutermostCallsShown;
      } else {
        const std::string& callee = image_.routines[call.first.offset].scope->procedure->name;
        notes.push_back({span_of(call), {kCalledHere, {callee}}});
        --remaining;
      }
    }
    return notes;
  }

  Image image_;
  const RunContext& context_;
  DynamicValues* dynamic_;
  Machine machine_;
};

}  // namespace

RunResult interpret(const ir::Program& program, const RunContext& context, DynamicValues* dynamic) {
  return Run(program, context, dynamic).finish();
}

}  // namespace pasqal
