#include "lang/yisiel/instructions.h"

#include <optional>
#include <utility>
#include <vector>

#include "lang/yisiel/assignments.h"
#include "lang/yisiel/calls.h"
#include "lang/yisiel/conditions.h"
#include "lang/yisiel/expressions.h"
#include "lang/yisiel/lexer.h"
#include "lang/yisiel/messages.h"

namespace pasqal::lang::yisiel {
namespace {

using ir::Opcode;
using ir::Operand;

// With more results than this, a `return` jumps to the copies at the end instead of repeating them.
constexpr std::size_t kMostResultsCopiedInPlace = 8;

class Instructions {
 public:
  explicit Instructions(Checker& checker)
      : checker_(checker), body_(checker), code_(body_.code()) {}

  ir::Procedure lower_all(const Node& root) && {
    code_.locate(root.children().front().span());
    enter();
    lower(root);
    const bool has_end = root.is(Kind::Main) || root.is(Kind::Block);
    code_.locate(has_end ? root.children().back().span() : root.span());
    if (exit_) {
      code_.place(*exit_);
    }
    leave();
    return std::move(code_).finish();
  }

 private:
  // An `out` parameter, and the address that its value goes to.
  struct Result {
    Operand parameter;
    Operand address;
  };

  void enter() {
    for (const Binding& binding : checker_.bindings()) {
      const Symbol& symbol = *binding.symbol;
      if (!symbol.is_variable()) {
        continue;
      }
      const Operand variable = code_.variable(symbol);
      if (symbol.passing == Symbol::Passing::CopyOut) {
        results_.push_back({variable, code_.temporary()});
        code_.copy(variable, results_.back().address);
      } else if (symbol.kind == Symbol::Kind::Parameter) {
        body_.note_value(variable);
        continue;
      }
      code_.emit(Opcode::Unset, {}, {}, variable);
    }
  }

  void leave() {
    for (const Result& result : results_) {
      code_.emit(Opcode::CopyOut, result.parameter, result.address);
    }
    code_.emit(Opcode::Return);
  }

  void lower(const Node& instruction) {
    body_.free_temporaries();
    switch (instruction.kind<Kind>()) {
      case Kind::Assignment:
        return lower_assignment(instruction, body_);
      case Kind::Call:
        return lower_call(instruction, body_);
      case Kind::Show:
        return lower_show(instruction);
      case Kind::Return:
        return lower_return(instruction);
      case Kind::Selection:
        return lower_selection(instruction);
      case Kind::Repetition:
        return lower_repetition(instruction);
      default:
        for (const Node* each : instruction.all(Field::Body)) {
          lower(*each);
        }
    }
  }

  void lower_show(const Node& show) {
    const Node& value = show.child(Field::Value);
    const bool is_text = value.is(Kind::String);
    const Operand shown =
        is_text ? code_.string(string_value(value.text())) : lower_expression(value, body_);
    code_.locate(show.span());
    code_.emit(is_text ? Opcode::WriteString : Opcode::WriteInteger, shown);
  }

  void lower_return(const Node& instruction) {
    if (checker_.level() == 0 && !checker_.is_made_up(instruction)) {
      checker_.report({&kReturnInMain, instruction.span()});
    }
    code_.locate(instruction.span());
    if (results_.size() <= kMostResultsCopiedInPlace) {
      leave();
      return;
    }
    if (!exit_) {
      exit_ = code_.label();
    }
    code_.jump(*exit_);
  }

  void lower_selection(const Node& selection) {
    const Operand done = code_.label();
    lower_commands(selection, done);
    code_.locate(selection.children().front().span());
    code_.emit(Opcode::Abort);
    code_.place(done);
  }

  void lower_repetition(const Node& repetition) {
    const Operand again = code_.label();
    code_.place(again);
    lower_commands(repetition, again);
  }

  // Runs the first command whose guard is true and goes to `afterwards`; with none, it goes on.
  // Every guard is evaluated before that, since any of them may fail.
  void lower_commands(const Node& owner, Operand afterwards) {
    const std::vector<const Node*> commands = owner.all(Field::Command);
    std::vector<Operand> truths;
    if (commands.size() > 1) {
      for (const Node* command : commands) {
        truths.push_back(lower_condition(command->child(Field::Guard), body_));
      }
    }
    for (std::size_t index = 0; index < commands.size(); ++index) {
      const Node& guard = commands[index]->child(Field::Guard);
      const Operand next = code_.label();
      code_.locate(guard.span());
      if (truths.empty()) {
        jump_if(guard, false, next, body_);
      } else if (truths[index] != Operand::constant(1)) {
        code_.emit(Opcode::JumpIfFalse, truths[index], {}, next);
      }
      const Body::Branch branch(body_);
      lower(commands[index]->child(Field::Body));
      code_.locate(guard.span());
      code_.jump(afterwards);
      code_.place(next);
    }
  }

  Checker& checker_;
  Body body_;
  ProcedureBuilder& code_;
  std::vector<Result> results_;
  std::optional<Operand> exit_;
};

}  // namespace

void lower_body(const Node& body, Checker& checker) {
  checker.produce(Instructions(checker).lower_all(body));
}

}  // namespace pasqal::lang::yisiel
