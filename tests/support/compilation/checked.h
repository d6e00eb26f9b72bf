#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/compilation.h"

namespace pasqal::test_support {

using Strings = std::vector<std::string>;

// A text in some language, compiled, with its results in forms that are easy to compare.
class Checked {
 public:
  Checked(std::string_view language, std::string text, Options options = {});

  Compilation& compilation() { return compilation_; }

  // Each as `line:code`.
  Strings errors() const { return listed(Severity::Error); }
  Strings warnings() const { return listed(Severity::Warning); }
  // The text with every fix applied.
  std::string fixed() const;

  // What it prints, then `!code` if it fails; or the diagnostics, if it does not compile.
  std::string run(const std::string& input = "");

  // Replaces the first `from` and rebuilds. Gives `scope: reason` for each scope recompiled, and
  // throws if the result is not that of a cold compile.
  Strings edit(std::string_view from, std::string_view to);

 private:
  Strings listed(Severity severity) const;

  Compilation compilation_;
};

}  // namespace pasqal::test_support
