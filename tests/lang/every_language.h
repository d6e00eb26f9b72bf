#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

#include "lang/languages.h"
#include "support/compilation/checked.h"

namespace pasqal::test_support {

// What must hold for each language in the table.
class EveryLanguage : public ::testing::TestWithParam<std::string> {
 protected:
  const Language& language() const { return *language_named(GetParam()); }
  std::filesystem::path cases_folder() const {
    return std::filesystem::path(PASQAL_SOURCE_DIR) / "tests/cases" / GetParam();
  }
};

inline std::string read_file(const std::filesystem::path& path) {
  std::ostringstream bytes;
  bytes << std::ifstream(path, std::ios::binary).rdbuf();
  return bytes.str();
}

}  // namespace pasqal::test_support
