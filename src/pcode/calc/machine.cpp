#include "pcode/calc/machine.h"

#include <iomanip>
#include <istream>
#include <ostream>
#include <string>
#include <vector>

#include "base/integers.h"
#include "base/run_messages.h"
#include "pcode/calc/messages.h"
#include "pcode/calc/operations.h"

namespace pasqal::pcode::calc {
namespace {

using Fault = std::optional<Diagnostic>;

// No number needs so many characters, and input may be endless.
constexpr int kLongestWord = 1 << 16;

class Machine {
 public:
  Machine(const Program& program, const RunContext& context) : context_(context) {
    for (const ValueType type : program.variables) {
      memory_.push_back(type == ValueType::Int ? Value(0) : Value(0.0));
    }
  }

  Fault step(const Instruction& instruction, std::size_t number) {
    if (number == context_.max_steps) {
      return Diagnostic{&messages::kStepLimit, {}, {std::to_string(number)}};
    }
    if (context_.trace != nullptr) {
      show_state();
    }
    if (context_.interrupted != nullptr && context_.interrupted->load()) {
      return Diagnostic{&messages::kInterrupted};
    }
    if (context_.trace != nullptr) {
      *context_.trace << number << ": " << instruction_text(instruction) << '\n';
    }
    return info(instruction.opcode).is_binary() ? combine(instruction.opcode)
                                                : perform(instruction);
  }

 private:
  void show_state() const {
    std::ostream& trace = *context_.trace;
    trace << "stack: [";
    for (std::size_t index = 0; index < stack_.size(); ++index) {
      trace << (index == 0 ? "" : ", ") << value_text(stack_[index]);
    }
    trace << "]\nmemory: [";
    for (std::size_t address = 0; address < memory_.size(); ++address) {
      trace << (address == 0 ? "" : ", ") << address << ": " << value_text(memory_[address]);
    }
    trace << "]\n";
    if (context_.wait_for_key) {
      trace.flush();
      context_.wait_for_key();
    }
  }

  Fault perform(const Instruction& instruction) {
    switch (instruction.opcode) {
      case Opcode::PushInt:
      case Opcode::PushReal:
        stack_.push_back(instruction.operand);
        break;
      case Opcode::Load:
        stack_.push_back(memory_[instruction.int_operand()]);
        break;
      case Opcode::Store:
        memory_[instruction.int_operand()] = stack_.back();
        break;
      case Opcode::Print:
        context_.output << value_text(stack_.back()) << '\n';
        break;
      case Opcode::Read:
        return read(instruction.type_operand());
      case Opcode::Clear:
        stack_.clear();
        break;
      default:
        stack_.back() = apply_unary(instruction.opcode, stack_.back());
    }
    return std::nullopt;
  }

  Fault combine(Opcode opcode) {
    const Value right = stack_.back();
    if (opcode == Opcode::Divide && as_real(right) == 0) {
      return Diagnostic{&messages::kDivisionByZero};
    }
    if (opcode == Opcode::Modulo && as_real(right) <= 0) {
      return Diagnostic{&kModulusNotPositive, {}, {value_text(right)}};
    }
    stack_.pop_back();
    stack_.back() = apply_binary(opcode, stack_.back(), right);
    return std::nullopt;
  }

  Fault read(ValueType type) {
    context_.output.flush();
    std::string word;
    if (!(context_.input >> std::setw(kLongestWord) >> word)) {
      return Diagnostic{&messages::kEndOfInput};
    }
    const std::optional<Value> value = parse_value(word, type);
    if (value && word.size() < kLongestWord) {
      stack_.push_back(*value);
      return std::nullopt;
    }
    if (type == ValueType::Real) {
      return Diagnostic{&kBadRealInput, {}, {excerpt(word)}};
    }
    constexpr IntegerRange kInts = integer_range(32);
    return Diagnostic{&messages::kBadInput,
                      {},
                      {excerpt(word), std::to_string(kInts.lowest), std::to_string(kInts.highest)}};
  }

  const RunContext& context_;
  std::vector<Value> stack_;
  std::vector<Value> memory_;
};

}  // namespace

RunResult execute(const Program& program, const RunContext& context, const Locator& locate) {
  Machine machine(program, context);
  RunResult result{.words = program.code.size()};
  for (; result.steps < program.code.size(); ++result.steps) {
    result.fault = machine.step(program.code[result.steps], result.steps);
    if (result.fault) {
      locate(*result.fault, result.steps);
      break;
    }
  }
  return result;
}

}  // namespace pasqal::pcode::calc
