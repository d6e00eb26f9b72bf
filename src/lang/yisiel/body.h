#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_set>
#include <vector>

#include "engine/procedure_builder.h"
#include "lang/yisiel/nodes.h"

namespace pasqal::lang::yisiel {

// What the translation of one body carries along.
class Body {
 public:
  explicit Body(Checker& checker) : checker_(checker), code_(checker, kIntegerBits) {}

  Checker& checker() { return checker_; }
  ProcedureBuilder& code() { return code_; }

  // No temporary outlives its instruction, so each starts with all of them free: frames stay small
  // enough for deep recursion.
  ir::Operand temporary();
  void free_temporaries() { temporaries_in_use_ = 0; }

  // A variable never loses its value, so one that was assigned or checked on every path to a
  // point needs no check there.
  void require_value(ir::Operand variable, Span read);
  void note_value(ir::Operand variable);

  // What is learnt while one lives is forgotten with it: for code that may not run.
  class Branch {
   public:
    explicit Branch(Body& body) : body_(body), known_before_(body.learnt_.size()) {}
    ~Branch();
    Branch(const Branch&) = delete;
    Branch& operator=(const Branch&) = delete;

   private:
    Body& body_;
    std::size_t known_before_;
  };

 private:
  static constexpr std::int32_t kIntegerBits = 32;

  Checker& checker_;
  ProcedureBuilder code_;
  std::vector<ir::Operand> temporaries_;
  std::size_t temporaries_in_use_ = 0;
  std::unordered_set<std::int32_t> with_value_;
  std::vector<std::int32_t> learnt_;  // The same, oldest first.
};

}  // namespace pasqal::lang::yisiel
