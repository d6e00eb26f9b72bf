#include "lang/yisiel/body.h"

namespace pasqal::lang::yisiel {

ir::Operand Body::temporary() {
  if (temporaries_in_use_ == temporaries_.size()) {
    temporaries_.push_back(code_.temporary());
  }
  return temporaries_[temporaries_in_use_++];
}

void Body::require_value(ir::Operand variable, Span read) {
  if (!with_value_.contains(variable.value)) {
    code_.locate(read);
    code_.emit(ir::Opcode::CheckSet, variable);
    note_value(variable);
  }
}

void Body::note_value(ir::Operand variable) {
  if (with_value_.insert(variable.value).second) {
    learnt_.push_back(variable.value);
  }
}

Body::Branch::~Branch() {
  for (; body_.learnt_.size() > known_before_; body_.learnt_.pop_back()) {
    body_.with_value_.erase(body_.learnt_.back());
  }
}

}  // namespace pasqal::lang::yisiel
