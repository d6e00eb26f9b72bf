#pragma once

#include <memory>

#include "engine/target.h"

namespace pasqal::pcode::calc {

// For a program of one scope, whose `ir::Procedure::native` is a `Program`.
std::unique_ptr<Target> make_target();

}  // namespace pasqal::pcode::calc
