#include "lang/pasqal/statements.h"

#include <utility>

#include "base/spelling.h"
#include "engine/messages.h"
#include "engine/procedure_builder.h"
#include "engine/type_messages.h"
#include "lang/pasqal/expressions.h"
#include "lang/pasqal/semantic_messages.h"
#include "lang/pasqal/sets.h"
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

const Symbol* result_of(const Checker& checker) {
  // A header declares the result first.
  const std::span<const Binding> own = checker.bindings();
  const bool has_one = !own.empty() && own.front().symbol->kind == Symbol::Kind::Result;
  return has_one ? own.front().symbol.get() : nullptr;
}

class Statements {
 public:
  explicit Statements(Checker& checker)
      : checker_(checker),
        code_(checker),
        expressions_(checker, code_),
        result_(result_of(checker)) {}

  void lower_block(const Node& block) && {
    code_.locate(block.children().front().span());
    if (checker_.level() > 0) {
      code_.clear_locals();
    }
    lower_all(block);
    const Span end = block.children().back().span();
    code_.locate(end);
    code_.emit(Opcode::Return, result_ != nullptr ? code_.variable(*result_) : Operand());
    if (assigns_result_ && !result_is_set_ && !expressions_.result_escaped()) {
      checker_.report({&kResultMayBeUnset, end, {excerpt(result_->name)}}, *result_,
                      messages::kDeclaredHere);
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
      lower_assignment(statement.child(Field::Target), statement.child(Field::Value));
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

  // Finding a place emits nothing, so the value is still computed first.
  void lower_assignment(const Node& target_node, const Node& value_node) {
    const Place target = expressions_.place(target_node, kWritten);
    note_assignment(target, target_node);
    if (target.type->is_unknown()) {
      expressions_.check_alone(value_node);
    } else if (target.type->shape == Type::Shape::Record) {
      checker_.report({&kRecordAssignment, target_node.span()});
      expressions_.check_alone(value_node);
    } else if (target.type->shape == Type::Shape::Set) {
      SetAssignment(target, checker_, code_, expressions_).lower(value_node);
    } else {
      const Value value = expressions_.value(value_node);
      check_assignable(target, target_node, value, value_node);
      warn_if_dangling(target, value_node);
      if (target.is_indirect) {
        code_.emit(Opcode::Store, value.operand, target.operand);
      } else {
        code_.copy(value.operand, target.operand);
      }
    }
  }

  void note_assignment(const Place& target, const Node& node) {
    if (result_ == nullptr) {
      return;
    }
    // With the function's name misspelt, that the result is unset is no second mistake.
    if (target.variable == nullptr && !target.is_indirect &&
        misspelling_distance(node.text(), result_->name)) {
      checker_.find(result_->name, kWritten);
      result_is_set_ = true;
    }
    if (target.variable == result_) {
      assigns_result_ = true;
      result_is_set_ = true;
    }
  }

  void check_assignable(const Place& target, const Node& target_node, const Value& value,
                        const Node& value_node) {
    if (fits(*value.type, *target.type)) {
      return;
    }
    const Phrase name = excerpt(target_node.text());
    Diagnostic error{&messages::kAssignmentType,
                     value_node.span(),
                     {name, target.type->name, excerpt(value.type->name)}};
    if (*target.type == *pointer_type() && *value.type == *integer_type()) {
      error.kind = &kIntegerAsPointer;
    }
    if (target.variable != nullptr) {
      checker_.report(std::move(error), *target.variable, messages::kDeclaredHere);
    } else {
      checker_.report(std::move(error));
    }
  }

  void warn_if_dangling(const Place& target, const Node& value) {
    if (!value.is(Kind::Address) || target.variable == nullptr ||
        target.variable->kind != Symbol::Kind::Result || *target.type != *pointer_type()) {
      return;
    }
    const Node& place = value.child(Field::Target);
    const Symbol* pointee =
        checker_.find((place.is(Kind::FieldAccess) ? place.child(Field::Record) : place).text());
    if (pointee != nullptr && pointee->is_variable() && pointee->level >= target.variable->level &&
        pointee->passing == Symbol::Passing::Value) {
      checker_.report({&kDanglingPointer, value.span(), {excerpt(pointee->name)}}, *pointee,
                      messages::kDeclaredHere);
    }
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
    const bool set_before = result_is_set_;
    lower(consequence);
    const bool set_by_consequence = std::exchange(result_is_set_, set_before);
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
    result_is_set_ = result_is_set_ && set_by_consequence;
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
    note_assignment(index, name);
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
    const bool set_before = result_is_set_;
    lower(body);
    result_is_set_ = set_before || (result_is_set_ && counter.surely_runs);
    code_.locate(head);
    code_.emit(Opcode::JumpIfGreaterOrEqual, counter.index, counter.last, done);
    code_.emit(Opcode::Add, counter.index, Operand::constant(1), counter.index);
    code_.jump(again);
    code_.place(done);
  }

  Checker& checker_;
  ProcedureBuilder code_;
  Expressions expressions_;
  const Symbol* result_;
  bool assigns_result_ = false;  // Anywhere in this body.
  bool result_is_set_ = false;   // On every path to here.
};

}  // namespace

void lower_body(const Node& block, Checker& checker) {
  Statements(checker).lower_block(block);
}

}  // namespace pasqal::lang::pasqal
