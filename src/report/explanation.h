#pragma once

#include <string>

#include "base/phrase.h"

namespace pasqal::report {

// A message apart from any diagnostic: `...` stands for each argument.
std::string without_arguments(const Message& message, Locale locale);

}  // namespace pasqal::report
