#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/phrase.h"
#include "client/command_line.h"
#include "daemon/disk/sources.h"

// Pairs programs with the files that say what they read and what they should print.
namespace pasqal::daemon::marking {

struct File {
  std::string path;  // Absolute.
  std::string name;  // What answers call it.
};

struct Case {
  std::optional<Source> program;  // None if a compiler should have generated it, and did not.
  File expected;
  std::optional<File> input = {};

  const std::string& name() const { return program ? program->name : expected.name; }
};

struct Suite {
  std::vector<Case> cases;
  std::vector<std::string> skipped;  // Programs with no expected output.
  std::vector<std::string> unused;   // Expected outputs with no program.
  std::vector<Phrase> problems;
};

Suite find_cases(const protocol::Request& request, const client::TestSettings& settings);

}  // namespace pasqal::daemon::marking
