#include "lang/pasqal/statements.h"

#include <utility>

#include "engine/messages.h"
#include "engine/procedure_builder.h"
#include "engine/type_messages.h"
#include "lang/pasqal/assignments.h"
#include "lang/pasqal/expressions.h"
#include "lang/pasqal/result_tracker.h"
#include "lang/pasqal/semantic_messages.h"
#include "lang/pasqal/types.h"
#include "lang/pasqal/variants.h"

namespace pasqal::lang::pasqal {
namespace {

using ir::Opcode;
using ir::Operand;

// From the first keyword of a statement to the token before its body.
Span head_of(const Node& statement, const Node& body) {
  return {statement.span().begin, (&body - 1)->span().end};
}

class Statements {
 public:
  explicit Statements(Checker& checker)
      : checker_(checker), code_(checker), expressions_(checker, code_), tracker_(checker) {}

  void lower_block(const Node& block) && {
    code_.locate(block.children().front().span());
    if (checker_.level() > 0) {
      code_.clear_locals();
    }
    lower_all(block);
    const Span end = block.children().back().span();
    code_.locate(end);
    const Symbol* result = tracker_.result();
    code_.emit(Opcode::Return, result != nullptr ? code_.variable(*result) : Operand());
    if (!expressions_.result_escaped()) {
      tracker_.warn_if_unset(end);
    }
    checker_.produce(std::move(code_).finish());
  }

 private:
  void lower_all(const Node& parent) {
    for (const Node& child : parent.children()) {
      if (!child.fills(Field::Condition)) {
        lower(child);
      }
    }
  }

  void lower(const Node& statement) {
    switch (statement.kind<Kind>()) {
      case Kind::Compound:
        lower_all(statement);
        break;
      case Kind::If:
        lower_if(statement);
        break;
      case Kind::For:
        lower_for(statement);
        break;
      case Kind::Repeat:
        lower_repeat(statement);
        break;
      case Kind::Other:
        break;
      default:
        lower_simple(statement);
    }
  }

  void lower_simple(const Node& statement) {
    const Checker::Hush hush(checker_, checker_.is_damaged(statement.span()));
    code_.locate(statement.span());
    if (statement.is(Kind::Assignment)) {
      const Place target = lower_assignment(statement, checker_, code_, expressions_);
      tracker_.note_assignment(target, statement.child(Field::Target));
    } else if (statement.is(Kind::CallStatement)) {
      expressions_.call_statement(statement.child(Field::Call));
    } else if (statement.is(Kind::Writeln)) {
      code_.emit(Opcode::WriteNewline);
    } else if (const Node* value = statement.find(Field::Value)) {
      lower_write(*value);
    }
  }

  void lower_write(const Node& node) {
    if (node.is(Kind::String)) {
      const std::string_view text = node.text().substr(1, node.text().size() - 2);
      if (!text.empty()) {
        code_.emit(Opcode::WriteString, code_.string(text));
      }
      return;
    }
    const Value value = expressions_.value(node);
    if (!fits(*value.type, *integer_type())) {
      checker_.report({&messages::kWrongType,
                       node.span(),
                       {kAWrittenValue, kAnIntegerOrString, excerpt(value.type->name)}});
    }
    code_.emit(Opcode::WriteInteger, value.operand);
  }

  // Falls through if the statement's condition is true. `head` is the text around it.
  void jump_unless(const Node& statement, Span head, Operand target) {
    const Checker::Hush hush(checker_, checker_.is_damaged(head));
    code_.locate(head);
    const Node& node = statement.child(Field::Condition);
    const Value condition = expressions_.branch(node, false, target);
    // A lone named constant is a switch, set on purpose.
    if (expressions_.expect(condition, node, *boolean_type(), messages::kACondition) &&
        condition.constant && !node.is(Kind::Identifier)) {
      checker_.report(
          {&kConstantCondition, node.span(), {*condition.constant != 0 ? "true" : "false"}});
    }
  }

  void lower_if(const Node& statement) {
    const Node& consequence = statement.child(Field::Consequence);
    const Operand otherwise = code_.label();
    jump_unless(statement, head_of(statement, consequence), otherwise);
    const bool set_before = tracker_.is_set();
    lower(consequence);
    const bool set_by_consequence = tracker_.is_set();
    tracker_.assume_set(set_before);
    const Node* alternative = statement.find(Field::Alternative);
    if (alternative == nullptr) {
      code_.place(otherwise);
      return;
    }
    const Operand done = code_.label();
    code_.locate((alternative - 1)->span());
    code_.jump(done);
    code_.place(otherwise);
    lower(*alternative);
    code_.place(done);
    tracker_.assume_set(tracker_.is_set() && set_by_consequence);
  }

  void lower_repeat(const Node& statement) {
    const Span keyword = statement.children().front().span();
    require(Feature::Repeat, keyword, checker_);
    const Operand again = code_.label();
    code_.locate(keyword);
    code_.place(again);
    lower_all(statement);
    const Node* until = &statement.child(Field::Condition) - 2;
    jump_unless(statement, {until->span().begin, statement.span().end}, again);
  }

  struct Counter {
    Operand index;
    Operand last;
    bool surely_runs;
  };

  Counter start_counter(const Node& statement, Span head) {
    const Checker::Hush hush(checker_, checker_.is_damaged(head));
    require(Feature::For, statement.children().front().span(), checker_);
    const Type& integer = *integer_type();
    const Node& name = statement.child(Field::Index);
    const Place index = expressions_.place(name, kReadAndWritten);
    tracker_.note_assignment(index, name);
    if (*index.type != integer && !index.type->is_unknown()) {
      checker_.report({&messages::kWrongType,
                       name.span(),
                       {kALoopIndex, "`integer`", excerpt(index.type->name)}},
                      *index.variable, messages::kDeclaredHere);
    }
    const Value first =
        expressions_.value_of_type(statement.child(Field::First), integer, kALoopBound);
    const ProcedureBuilder::Held held = code_.hold(first.operand);
    Value last = expressions_.value_of_type(statement.child(Field::Last), integer, kALoopBound);
    if (last.operand.is(Operand::Kind::Variable)) {
      last.operand = code_.compute(Opcode::Copy, last.operand);
    }
    code_.copy(code_.release(held), index.operand);
    return {index.operand, last.operand,
            first.constant && last.constant && *first.constant <= *last.constant};
  }

  // The test comes before the increment, so that a loop up to 32767 ends.
  void lower_for(const Node& statement) {
    const Node& body = statement.child(Field::Body);
    const Span head = head_of(statement, body);
    code_.locate(head);
    const Counter counter = start_counter(statement, head);
    const Operand again = code_.label();
    const Operand done = code_.label();
    code_.emit(Opcode::JumpIfGreater, counter.index, counter.last, done);
    code_.place(again);
    const bool set_before = tracker_.is_set();
    lower(body);
    tracker_.assume_set(set_before || (tracker_.is_set() && counter.surely_runs));
    code_.locate(head);
    code_.emit(Opcode::JumpIfGreaterOrEqual, counter.index, counter.last, done);
    code_.emit(Opcode::Add, counter.index, Operand::constant(1), counter.index);
    code_.jump(again);
    code_.place(done);
  }

  Checker& checker_;
  ProcedureBuilder code_;
  Expressions expressions_;
  ResultTracker tracker_;
};

}  // namespace

void lower_body(const Node& block, Checker& checker) {
  Statements(checker).lower_block(block);
}

}  // namespace pasqal::lang::pasqal
