#pragma once

#include <string>

namespace pasqal {

// Everything but the text that decides what a compilation gives.
struct Options {
  int optimisation = 1;
  std::string target = {};  // One of `Language::targets`; empty for the first.
  std::string spec = {};    // One of `Language::specs`; empty for the whole language.
  bool stop_early = false;

  bool operator==(const Options&) const = default;
};

}  // namespace pasqal
