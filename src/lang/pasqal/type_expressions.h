#pragma once

#include "engine/checker.h"
#include "lang/pasqal/nodes.h"

// Each of these reports what is wrong with a type, and then gives the unknown one.
namespace pasqal::lang::pasqal {

// Of a variable or parameter.
TypePtr named_type(const Node& type, Checker& checker);
// Of a field or result, which `owner` says for the error.
TypePtr primitive_type(const Node& type, const Message& owner, Checker& checker);
// The set or record of a declaration in a `type` section.
TypePtr declared_type(const Node& declaration, Checker& checker);

// A number, `true` or `false`, as a constant.
Symbol literal(const Node& token, const Checker& checker);

}  // namespace pasqal::lang::pasqal
