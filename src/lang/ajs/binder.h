#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>

#include "engine/checker.h"
#include "lang/ajs/code.h"
#include "lang/ajs/nodes.h"

namespace pasqal::lang::ajs {

// Turns the statements of a function, or of a stretch of the top level, into `Code`. It declares
// and resolves their names, and leaves types to `check_types`.
class Binder {
 public:
  explicit Binder(Checker& checker);

  Code bind(std::span<const Node> statements) &&;

 private:
  // Statements.
  void statement(const Node& node);
  void block(const Node& node);
  void let(const Node& node);
  void assignment(const Node& node);
  void conditional(const Node& node);
  void loop(const Node& node);
  void consume(Action action, const Node& value);
  bool is_suspect(const Node& value) const;
  std::string block_mark() const;

  // Expressions.
  void expression(const Node& root);
  void finish(const Node& node);
  void constant(const Node& node);
  void unary(const Node& node);
  void object(const Node& node);
  void call(const Node& node);
  void faulty(Span span) { add({Action::Constant, span, true}); }
  // Gives whether it is the author's.
  bool add_key(const Node& key);

  std::optional<std::uint32_t> resolve_variable(const Node& name, Uses uses);
  std::uint32_t index_of(const Symbol& symbol, Variable::Home home);
  void add(Step step) { code_.steps.push_back(step); }
  std::uint32_t key_count() const { return static_cast<std::uint32_t>(code_.keys.size()); }

  Checker& checker_;
  Code code_;
  std::unordered_map<std::uint64_t, std::uint32_t> variables_;  // By identity.
  Fingerprint text_;
  std::uint32_t block_ = 0;  // Counted from 1; 0 outside them all.
  std::uint32_t block_count_ = 0;
  const Node* negated_ = nullptr;  // The operand of the last unary minus.
};

}  // namespace pasqal::lang::ajs
