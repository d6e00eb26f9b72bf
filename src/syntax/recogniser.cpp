#include "syntax/recogniser.h"

#include <algorithm>

namespace pasqal::syntax {

using Kind = ParseTables::Action::Kind;

bool Recogniser::feed(Terminal terminal) {
  const ParseTables& tables = grammar_->tables();
  if (terminal >= tables.terminal_count()) {
    return false;
  }
  ParseTables::Action action = tables.action(stack_.back().state, terminal);
  while (action.kind == Kind::Reduce) {
    stack_.resize(stack_.size() - action.length);
    const Entry below = stack_.back();
    stack_.push_back({tables.action(below.state, action.target).target, below.nesting});
    action = tables.action(stack_.back().state, terminal);
  }
  if (action.kind == Kind::Shift) {
    const int nesting = std::max(stack_.back().nesting + grammar_->nesting_step(terminal), 0);
    stack_.push_back({action.target, static_cast<std::uint16_t>(nesting)});
  }
  return action.kind != Kind::Error;
}

bool Recogniser::feed(std::span<const Terminal> terminals) {
  return std::all_of(terminals.begin(), terminals.end(),
                     [&](Terminal terminal) { return feed(terminal); });
}

bool Recogniser::expects(Terminal terminal) const {
  if (terminal >= grammar_->tables().terminal_count()) {
    return false;
  }
  // Tree-sitter merges states, so a reduction is no promise that the token will be shifted.
  const Kind kind = grammar_->tables().action(stack_.back().state, terminal).kind;
  return kind == Kind::Reduce ? Recogniser(*this).feed(terminal) : kind != Kind::Error;
}

std::vector<Terminal> Recogniser::expected() const {
  std::vector<Terminal> terminals;
  for (Terminal terminal = 0; terminal < grammar_->tables().terminal_count(); ++terminal) {
    if (expects(terminal)) {
      terminals.push_back(terminal);
    }
  }
  return terminals;
}

}  // namespace pasqal::syntax
