#include "end_to_end/project.h"

namespace pasqal::end_to_end {
namespace {

using UnmarkedOutputs = Project;

TEST_F(UnmarkedOutputs, AreReplacedByARebuildAndOutlastAnError) {
  write("a.ajs", "let n = 1;");
  EXPECT_EQ(pasqal({"build"}), Result());
  write("a.ajs", "let n = 2;");
  EXPECT_EQ(pasqal({"build"}), Result());
  EXPECT_THAT(files(), ElementsAre("a.ajs", "a.out", "a.register", "a.symbol", "a.token"));
  write("a.ajs", "let n = ;");
  EXPECT_EQ(pasqal({"build"}).exit, 1);
  EXPECT_EQ(read("a.out"), "(=, 2, , n)\n");
  EXPECT_EQ(read("a.token"), "LET let\nID n\n= =\n; ;\n");
}

TEST_F(UnmarkedOutputs, SpareAFileOfAnotherFormat) {
  write("a.ajs", "let n = 1;");
  for (const std::string& own :
       {std::string("\177ELF\0\1\n", 7), std::string("n: int = 1\n"), std::string("42")}) {
    write("a.out", own);
    const Result refused = pasqal({"build"});
    EXPECT_EQ(refused.exit, 2);
    EXPECT_THAT(refused.err, HasSubstr("--force"));
    EXPECT_EQ(read("a.out"), own);
  }
  EXPECT_EQ(read("a.symbol"), "n: int = 1\n");
  EXPECT_EQ(pasqal({"build", "--force"}), Result());
  EXPECT_EQ(read("a.out"), "(=, 1, , n)\n");
}

}  // namespace
}  // namespace pasqal::end_to_end
