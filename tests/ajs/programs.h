#pragma once

#include <gmock/gmock.h>

#include <string>

#include "support/compilation/checked.h"

namespace pasqal::test_support {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

inline const std::string kPoint = "type P = { x: int, y: float }; ";

inline Strings errors_of(const std::string& text) {
  return Checked("ajs", text).errors();
}

// The last line that a run prints, or `!code` for a fault.
inline std::string ending_of(const std::string& text) {
  std::string output = Checked("ajs", text).run();
  if (output.ends_with('\n')) {
    output.pop_back();
  }
  return output.substr(output.rfind('\n') + 1);
}

// As `TYPE = VALUE`.
inline std::string value_of(const std::string& expression, const std::string& before = "") {
  const std::string ending = ending_of(before + "let it = " + expression + ";");
  return ending.starts_with("it: ") ? ending.substr(4) : ending;
}

}  // namespace pasqal::test_support
