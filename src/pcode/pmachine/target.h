#pragma once

#include <memory>

#include "engine/target.h"

namespace pasqal::pmachine {

// Links and runs a program whose procedures each carry a `Fragment`.
std::unique_ptr<Target> make_target();

}  // namespace pasqal::pmachine
