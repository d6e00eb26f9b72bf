#pragma once

#include <gmock/gmock.h>

#include <string>

#include "support/compilation/checked.h"

namespace pasqal::test_support {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

// Declarations are on line 2, and statements start on line 4.
inline std::string program(const std::string& declarations, const std::string& statements) {
  return "programa p;\n" + declarations + "\nprincipio\n" + statements + "\nfin\n";
}

inline std::string repeated(const std::string& piece, int count) {
  std::string text;
  while (count-- > 0) {
    text += piece;
  }
  return text;
}

}  // namespace pasqal::test_support
