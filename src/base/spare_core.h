#pragma once

#include <functional>

namespace pasqal {

// How a program lends the compiler a second core. It runs `here` on the calling thread and `beside`
// on another, waits for both, and passes on an exception of either. If no core is free, it runs
// neither and gives false.
using SpareCore = bool (*)(const std::function<void()>& here, const std::function<void()>& beside);

}  // namespace pasqal
