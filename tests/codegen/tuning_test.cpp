#include <filesystem>
#include <fstream>
#include <limits>

#include "codegen/compiled.h"

namespace pasqal::ens2001 {
namespace {

TEST(Tuning, EachProgramPrintsRightWithinItsBudget) {
  const std::filesystem::path folder = PASQAL_SOURCE_DIR "/tests/cases/tuning";
  std::ifstream budgets(folder / "budgets.tsv");
  budgets.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
  std::string name;
  std::uint64_t words = 0;
  std::uint64_t steps = 0;
  while (budgets >> name >> words >> steps) {
    std::ostringstream text;
    text << std::ifstream(folder / name).rdbuf();
    Compiled compiled(text.str());
    const Outcome outcome = compiled.simulated();
    EXPECT_EQ(outcome.output, compiled.interpreted().output) << name;
    EXPECT_LE(outcome.words, words) << name;
    EXPECT_LE(outcome.steps, steps) << name;
  }
  EXPECT_TRUE(budgets.eof());
  EXPECT_GT(steps, 0);
}

}  // namespace
}  // namespace pasqal::ens2001
