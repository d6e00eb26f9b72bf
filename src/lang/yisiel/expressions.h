#pragma once

#include "lang/yisiel/body.h"

namespace pasqal::lang::yisiel {

// Gives a constant, a variable or a temporary. The last operation, if there is one, writes to
// `into` when that is given. After an error the operand means nothing.
ir::Operand lower_expression(const Node& expression, Body& body, ir::Operand into = {});

// A simple variable, or a cell whose subscript has been evaluated but not yet checked.
struct Place {
  ir::Operand variable;
  ir::Operand index = {};

  bool is_cell() const { return !index.is(ir::Operand::Kind::None); }
};

Place lower_place(const Node& name_or_element, Uses uses, Body& body);

}  // namespace pasqal::lang::yisiel
