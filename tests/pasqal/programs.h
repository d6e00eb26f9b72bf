#pragma once

#include <gmock/gmock.h>

#include <string>
#include <utility>

#include "support/compilation/checked.h"

namespace pasqal::test_support {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

// A program whose declarations are on line 2 and whose statements start on line 4.
inline std::string program(const std::string& declarations, const std::string& statements) {
  return "program p;\n" + declarations + "\nbegin\n" + statements + "\nend.\n";
}

inline const std::string kUsualNames =
    "const k = 3; type digits = set of 0..9; point = record x, y: integer; q: ^integer; end; "
    "var a, b: integer; t: boolean; p: ^integer; s, u: digits; r: point;";

inline std::string with_statements(const std::string& statements) {
  return program(kUsualNames, statements);
}

inline Strings errors_in(std::string text, Options options = {}) {
  return Checked("pasqal", std::move(text), std::move(options)).errors();
}

}  // namespace pasqal::test_support
