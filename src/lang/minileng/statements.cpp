#include "lang/minileng/statements.h"

#include <iterator>
#include <string>
#include <utility>

#include "engine/messages.h"
#include "engine/type_messages.h"
#include "lang/minileng/declarations.h"
#include "lang/minileng/expressions.h"
#include "lang/minileng/semantic_messages.h"
#include "lang/minileng/types.h"

namespace pasqal::lang::minileng {
namespace {

std::string bytes_of(const Node& string) {
  constexpr std::string_view kLetters = "ntr";
  constexpr std::string_view kEscaped = "\n\t\r";
  const std::string_view text = string.text().substr(1, string.text().size() - 2);
  std::string bytes;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool may_escape = text[at] == '\\' && at + 1 < text.size();
    const std::size_t escape = may_escape ? kLetters.find(text[at + 1]) : std::string_view::npos;
    if (escape == std::string_view::npos) {
      bytes += text[at];
    } else {
      bytes += kEscaped[escape];
      ++at;
    }
  }
  return bytes;
}

Scalar scalar_of(const Type& type) {
  if (type == *integer_type()) {
    return Scalar::Integer;
  }
  return type == *character_type() ? Scalar::Character : Scalar::Boolean;
}

Statement truth_text(Span span, bool truth) {
  return {span, WriteText{truth ? "True" : "False"}};
}

// From a statement's keyword to the token before its body.
Span head_of(const Node& statement) {
  return {statement.span().begin, std::prev(&statement.child(Field::Body))->span().end};
}

class BodyChecker {
 public:
  BodyChecker(Checker& checker, ProcedureBuilder& tables)
      : checker_(checker), tables_(tables), expressions_(checker, tables) {}

  Statements check_all(const Node& list) {
    Statements out;
    for (const Node& statement : list.children()) {
      if (statement.is(Kind::If)) {
        check_selection(statement, out);
      } else if (statement.is(Kind::While)) {
        check_loop(statement, out);
      } else {
        check_simple(statement, out);
      }
    }
    return out;
  }

 private:
  void check_simple(const Node& statement, Statements& out) {
    const Checker::Hush hush(checker_, checker_.is_damaged(statement.span()));
    if (statement.is(Kind::Assignment)) {
      check_assignment(statement, out);
    } else if (statement.is(Kind::Call)) {
      check_call(statement, out);
    } else {
      for (const Node* item : statement.all(Field::Item)) {
        if (statement.is(Kind::Read)) {
          check_read(*item, statement.span(), out);
        } else {
          check_write(*item, statement.span(), out);
        }
      }
    }
  }

  // `changer` is what the error says would change it.
  bool expect_assignable(const Facts& facts, const Node& node, const Phrase& changer) {
    if (facts.has_error()) {
      return false;
    }
    if (facts.variable == nullptr) {
      checker_.report({&kNotAssignable, node.span(), {changer}});
      return false;
    }
    const Symbol& variable = *facts.variable;
    if (variable.kind == Symbol::Kind::Parameter && variable.passing == Symbol::Passing::Value) {
      checker_.report({&kReadOnly, node.span(), {excerpt(variable.name), changer}}, variable,
                      messages::kParameterHere);
      return false;
    }
    return true;
  }

  void check_assignment(const Node& statement, Statements& out) {
    const Node& target_node = statement.child(Field::Target);
    const Node& value_node = statement.child(Field::Value);
    CheckedExpression target = expressions_.check_target(target_node);
    CheckedExpression value = expressions_.check(value_node);
    if (!expect_assignable(target, target_node, kAnAssignment) || value.has_error()) {
      return;
    }
    if (*target.type != *value.type) {
      checker_.report({&messages::kAssignmentType,
                       {target_node.span().begin, value_node.span().end},
                       {excerpt(target_node.text()), target.type->name, value.type->name}});
    } else if (is_vector(*target.type)) {
      out.push_back({statement.span(),
                     VectorAssignment{target.terms.front().value, value.terms.front().value}});
    } else {
      out.push_back(
          {statement.span(), Assignment{std::move(target).place(), std::move(value.terms)}});
    }
  }

  void check_read(const Node& item, Span span, Statements& out) {
    CheckedExpression target = expressions_.check(item);
    if (expressions_.expect_scalar(target, item, "leer") &&
        expect_assignable(target, item, "`leer`")) {
      const Scalar type = scalar_of(*target.type);
      out.push_back({span, Read{std::move(target).place(), type}});
    }
  }

  void check_write(const Node& item, Span span, Statements& out) {
    if (item.is(Kind::String)) {
      out.push_back({span, WriteText{bytes_of(item)}});
      return;
    }
    CheckedExpression value = expressions_.check(item);
    if (!expressions_.expect_scalar(value, item, "escribir")) {
      return;
    }
    if (*value.type != *boolean_type()) {
      out.push_back({span, Write{std::move(value.terms), scalar_of(*value.type)}});
    } else if (value.constant) {
      out.push_back(truth_text(span, *value.constant != 0));
    } else {
      Selection choice{std::move(value.terms), {truth_text(span, true)}, {truth_text(span, false)}};
      out.push_back({span, std::move(choice)});
    }
  }

  // Null unless it is an action that takes this many arguments.
  const Symbol* callee_of(const Node& call, std::size_t argument_count) {
    const Node& name = call.child(Field::Name);
    const Symbol* symbol = checker_.resolve(name, kRead);
    if (symbol == nullptr || symbol->damaged) {
      return nullptr;
    }
    if (!symbol->is_subprogram()) {
      report_misuse(messages::kNotCallable, name, *symbol, checker_);
      return nullptr;
    }
    if (symbol->parameters.size() != argument_count) {
      const Phrase wanted = messages::count_of_arguments(symbol->parameters.size());
      checker_.report({&messages::kArgumentCount,
                       call.span(),
                       {excerpt(name.text()), wanted, std::to_string(argument_count)}},
                      *symbol, messages::kDeclaredHere);
      return nullptr;
    }
    return symbol;
  }

  void check_call(const Node& statement, Statements& out) {
    const std::vector<const Node*> items = statement.all(Field::Item);
    const Symbol* action = callee_of(statement, items.size());
    if (action == nullptr) {
      for (const Node* item : items) {
        expressions_.check(*item);
      }
      return;
    }
    Call call{tables_.callee(*action), checker_.level() - action->level, {}};
    for (std::size_t index = 0; index < items.size(); ++index) {
      if (auto argument = check_argument(*items[index], *action->parameters[index])) {
        call.arguments.push_back(std::move(*argument));
      }
    }
    if (call.arguments.size() == items.size()) {
      out.push_back({statement.span(), std::move(call)});
    }
  }

  std::optional<Argument> check_argument(const Node& item, const Symbol& parameter) {
    CheckedExpression given = expressions_.check(item);
    if (given.has_error() || parameter.type->is_unknown()) {
      return std::nullopt;
    }
    if (*given.type != *parameter.type) {
      checker_.report({&messages::kArgumentType,
                       item.span(),
                       {excerpt(parameter.name), parameter.type->name, given.type->name}},
                      parameter, messages::kParameterHere);
      return std::nullopt;
    }
    if (parameter.passing == Symbol::Passing::Value) {
      return Argument{
          is_vector(*given.type) ? Argument::Passing::VectorCopy : Argument::Passing::Value,
          std::move(given.terms)};
    }
    if (!expect_assignable(given, item, {kRefParameter, {excerpt(parameter.name)}})) {
      return std::nullopt;
    }
    return Argument{Argument::Passing::Place, std::move(given).place()};
  }

  CheckedExpression check_condition(const Node& statement) {
    const Checker::Hush hush(checker_, checker_.is_damaged(head_of(statement)));
    const Node& node = statement.child(Field::Condition);
    CheckedExpression condition = expressions_.check(node);
    if (!expressions_.expect(condition, node, *boolean_type(), messages::kACondition)) {
      return {};
    }
    return condition;
  }

  void check_selection(const Node& statement, Statements& out) {
    CheckedExpression condition = check_condition(statement);
    const Node* otherwise = statement.find(Field::Alternative);
    Selection selection{std::move(condition.terms), check_all(statement.child(Field::Body)),
                        otherwise != nullptr ? check_all(*otherwise) : Statements()};
    if (condition.has_error()) {
      return;
    }
    if (!condition.constant) {
      out.push_back({head_of(statement), std::move(selection)});
      return;
    }
    if (condition.constant == 0) {
      checker_.report({&kDeadBranch, head_of(statement), {"false", "si"}});
    } else if (otherwise != nullptr) {
      checker_.report({&kDeadBranch, head_of(statement), {"true", "si_no"}});
    }
    Statements& live = condition.constant == 0 ? selection.alternative : selection.consequence;
    std::ranges::move(live, std::back_inserter(out));
  }

  void check_loop(const Node& statement, Statements& out) {
    CheckedExpression condition = check_condition(statement);
    Loop loop{std::move(condition.terms), check_all(statement.child(Field::Body))};
    if (condition.has_error()) {
      return;
    }
    if (condition.constant == 0) {
      checker_.report({&kDeadBranch, head_of(statement), {"false", "mq"}});
      return;
    }
    if (condition.constant) {
      checker_.report({&kEndlessLoop, head_of(statement)});
    }
    out.push_back({head_of(statement), std::move(loop)});
  }

  Checker& checker_;
  ProcedureBuilder& tables_;
  Expressions expressions_;
};

}  // namespace

Body check_body(const Node& block, Checker& checker, ProcedureBuilder& tables) {
  return {block.children().front().span(),
          BodyChecker(checker, tables).check_all(block.child(Field::Body)),
          block.children().back().span()};
}

}  // namespace pasqal::lang::minileng
