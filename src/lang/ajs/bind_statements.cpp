#include <algorithm>
#include <utility>
#include <vector>

#include "lang/ajs/binder.h"
#include "lang/ajs/declarations.h"

namespace pasqal::lang::ajs {

Binder::Binder(Checker& checker) : checker_(checker) {
  if (checker.level() == 0) {
    text_.add(checker.text(checker.unit_span()));
    return;
  }
  checker.recall("return", kResultType);
  for (const Binding& binding : checker.bindings()) {
    if (binding.symbol->space == kResultType) {
      code_.result = type_of(*binding.symbol);
    } else {
      index_of(*binding.symbol, Variable::Home::Parameter);
    }
  }
}

Code Binder::bind(std::span<const Node> statements) && {
  for (const Node& each : statements) {
    statement(each);
  }
  return std::move(code_);
}

void Binder::statement(const Node& node) {
  switch (node.kind<Kind>()) {
    case Kind::Let:
      return let(node);
    case Kind::TypeDeclaration:
      declare_type(node, block_mark(), checker_);
      return;
    case Kind::Assignment:
      return assignment(node);
    case Kind::ExpressionStatement:
      code_.may_lack_assignment |= checker_.is_damaged(node.span());
      return consume(Action::Drop, node.child(Field::Value));
    case Kind::Return:
      return consume(Action::Return, node.child(Field::Value));
    case Kind::If:
      return conditional(node);
    case Kind::While:
      return loop(node);
    default:
      return;  // A brace.
  }
}

void Binder::block(const Node& node) {
  const std::uint32_t outer = std::exchange(block_, ++block_count_);
  checker_.block(node.span(), [&] {
    for (const Node& each : node.children()) {
      statement(each);
    }
  });
  block_ = outer;
}

// The stretches of the top level share one scope, so there the text is part of it.
std::string Binder::block_mark() const {
  return block_ == 0 ? "" : "#" + std::to_string(Fingerprint(text_).add(block_).value());
}

void Binder::let(const Node& node) {
  const bool is_global = checker_.level() == 0 && block_ == 0;
  const auto declare = [&](const Node& declarator, Step step) {
    const Node& name = declarator.child(Field::Name);
    const Node* written = declarator.find(Field::Type);
    const DataTypePtr type = written != nullptr ? resolve_type(*written, checker_) : nullptr;
    if (const SymbolPtr symbol = declare_variable(name, type, block_mark(), checker_)) {
      step.span = name.span();
      step.index = index_of(*symbol, is_global ? Variable::Home::Global : Variable::Home::Local);
      add(step);
    }
  };
  std::vector<const Node*> waiting;
  for (const Node* declarator : node.all(Field::Declarator)) {
    waiting.push_back(declarator);
    if (const Node* value = declarator->find(Field::Value)) {
      expression(*value);
      for (const Node* each : std::exchange(waiting, {})) {
        declare(*each, {Action::Assign, {}, is_suspect(*value)});
      }
      add({Action::Drop});
    }
  }
  for (const Node* each : waiting) {
    declare(*each, {Action::Reset, {}, checker_.is_damaged(node.span())});
  }
}

void Binder::assignment(const Node& node) {
  const Node& value = node.child(Field::Value);
  expression(value);
  const Node* base = &node.child(Field::Target);
  Step step{Action::Assign, base->span(), is_suspect(value)};
  step.first_key = key_count();
  for (; base->is(Kind::Access); base = &base->child(Field::Object)) {
    step.action = Action::Store;
    step.is_faulty = !add_key(base->child(Field::Key)) || step.is_faulty;
    ++step.count;
  }
  code_.may_lack_assignment |= checker_.is_made_up(*base);
  std::reverse(code_.keys.begin() + step.first_key, code_.keys.end());
  if (const std::optional<std::uint32_t> variable = resolve_variable(*base, kWritten)) {
    step.index = *variable;
    add(step);
  }
  add({Action::Drop});
}

void Binder::conditional(const Node& node) {
  const Node& condition = node.child(Field::Condition);
  consume(Action::If, condition);
  block(node.child(Field::Body));
  add({Action::Else, condition.span()});
  if (const Node* alternative = node.find(Field::Alternative)) {
    block(*alternative);
  }
  add({Action::EndIf, condition.span()});
}

void Binder::loop(const Node& node) {
  const Node& condition = node.child(Field::Condition);
  const std::size_t start = code_.steps.size();
  add({Action::Loop, condition.span()});
  consume(Action::While, condition);
  block(node.child(Field::Body));
  code_.steps[start].index = static_cast<std::uint32_t>(code_.steps.size());
  add({Action::EndLoop, condition.span()});
}

void Binder::consume(Action action, const Node& value) {
  expression(value);
  add({action, value.span(), is_suspect(value)});
}

// An object literal answers for its own damage, so that one bad value hides no other error.
bool Binder::is_suspect(const Node& value) const {
  return !value.is(Kind::Object) && checker_.is_damaged(value.span());
}

std::uint32_t Binder::index_of(const Symbol& symbol, Variable::Home home) {
  const auto [entry, is_new] =
      variables_.try_emplace(symbol.identity.value(), code_.variables.size());
  if (is_new) {
    code_.variables.push_back({symbol.name, home, type_of(symbol)});
  }
  return entry->second;
}

}  // namespace pasqal::lang::ajs
