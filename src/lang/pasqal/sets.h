#pragma once

#include "lang/pasqal/expressions.h"

namespace pasqal::lang::pasqal {

// An assignment to a set variable, the only place for a range or a union.
class SetAssignment {
 public:
  SetAssignment(const Place& target, Checker& checker, ProcedureBuilder& code,
                Expressions& expressions)
      : target_(target), checker_(checker), code_(code), expressions_(expressions) {}

  void lower(const Node& value);

 private:
  void lower_range(const Node& range);
  Value range_end(const Node& node);
  void lower_union(const Node& sum);
  void emit_union(std::vector<const Symbol*> operands);

  const Place& target_;
  Checker& checker_;
  ProcedureBuilder& code_;
  Expressions& expressions_;
};

}  // namespace pasqal::lang::pasqal
