#include <gtest/gtest.h>

#include <sstream>

#include "lang/languages.h"
#include "properties/project_files.h"
#include "support/compilation/cold_comparison.h"

namespace pasqal::properties {
namespace {

namespace fs = std::filesystem;

void check_example(const fs::path& path, const Language& language, int optimisation) {
  SCOPED_TRACE(path.string() + " at -O" + std::to_string(optimisation));
  Compilation compilation(language, {.optimisation = optimisation});
  compilation.update(contents_of(path));
  ASSERT_EQ(test_support::describe_diagnostics(compilation), "");

  std::istringstream input(contents_of(fs::path(path).replace_extension(".input")));
  std::ostringstream output;
  const RunResult result = compilation.run({input, output});
  EXPECT_TRUE(result.load_errors.empty());
  EXPECT_FALSE(result.fault);
  EXPECT_EQ(output.str(), contents_of(fs::path(path).replace_extension(".expected")));
}

TEST(Examples, GiveNoWarningAndPrintWhatIsExpected) {
  for (const Language* language : languages()) {
    const std::vector<fs::path> examples = sources_in("examples", *language);
    EXPECT_FALSE(examples.empty()) << "no example of " << language->name();
    for (const fs::path& path : examples) {
      check_example(path, *language, 0);
      check_example(path, *language, 1);
    }
  }
}

}  // namespace
}  // namespace pasqal::properties
