#pragma once

#include <string>

#include "base/spare_core.h"

namespace pasqal {

// Everything but the text that decides what a compilation gives.
struct Options {
  int optimisation = 1;
  std::string target = {};  // One of `Language::targets`; empty for the first.
  std::string spec = {};    // One of `Language::specs`; empty for the whole language.
  bool stop_early = false;
  SpareCore spare_core = nullptr;  // This one changes only how soon a large file is done.

  bool operator==(const Options&) const = default;
};

}  // namespace pasqal
