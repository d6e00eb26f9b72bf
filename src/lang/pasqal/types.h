#pragma once

#include "engine/symbol.h"

namespace pasqal::lang::pasqal {

const TypePtr& integer_type();
const TypePtr& boolean_type();
const TypePtr& pointer_type();

// Whether a value of type `given` may be read where `wanted` is expected.
bool fits(const Type& given, const Type& wanted);

}  // namespace pasqal::lang::pasqal
