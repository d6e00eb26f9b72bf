#include "end_to_end/project.h"

// What the page shows is tested in a browser, in tests/explore/.
namespace pasqal::end_to_end {
namespace {

using Explore = Project;

TEST_F(Explore, WritesOnePageThatIsTheSameAnywhere) {
  write("class/a.p", printing(1));
  EXPECT_EQ(pasqal({"explore", "class/a.p"}), Result());
  EXPECT_THAT(files(), ElementsAre("class/a.html", "class/a.p"));
  EXPECT_EQ(pasqal({"explore", path("class/a.p"), "-o", "-"}).out, read("class/a.html"));
}

TEST_F(Explore, ASourceWithErrorsGetsItsPageAndExitsWithOne) {
  write("a.p", kUndeclared);
  const Result result = pasqal({"explore", "a.p", "-o", "page.htm"});
  EXPECT_EQ(result.exit, 1);
  EXPECT_THAT(result.err, HasSubstr("missing"));
  EXPECT_THAT(read("page.htm"), HasSubstr("write(missing)"));
}

TEST_F(Explore, ReplacesItsOwnPageAndAnotherFileOnlyByForce) {
  write("a.p", printing(1));
  write("index.html", "<p>Mine</p>");
  const Result refused = pasqal({"explore", "a.p", "-o", "index.html"});
  EXPECT_EQ(refused.exit, 2);
  EXPECT_THAT(refused.err, HasSubstr("--force"));
  EXPECT_EQ(read("index.html"), "<p>Mine</p>");

  EXPECT_EQ(pasqal({"explore", "a.p", "-o", "index.html", "--force"}), Result());
  write("a.p", printing(31416));
  EXPECT_EQ(pasqal({"explore", "a.p", "-o", "index.html"}), Result());
  EXPECT_THAT(read("index.html"), HasSubstr("write(31416)"));
}

TEST_F(Explore, NeverReplacesTheSource) {
  write("a.p", printing(1));
  fs::create_symlink("a.p", path("link.html"));
  for (const char* output : {"a.p", "link.html"}) {
    EXPECT_EQ(pasqal({"explore", "a.p", "-o", output, "--force"}).exit, 2) << output;
  }
  EXPECT_EQ(read("a.p"), printing(1));
}

TEST_F(Explore, RefusesWhatHasNoPage) {
  write("a.ens", "HALT\n");
  write("huge.p", printing(1) + std::string(std::size_t{1} << 20, '\n'));
  EXPECT_THAT(pasqal({"explore", "a.ens"}).err, HasSubstr("takes a source"));
  EXPECT_THAT(pasqal({"explore", "huge.p"}).err, HasSubstr("too large"));
  EXPECT_THAT(files(), ElementsAre("a.ens", "huge.p"));
}

TEST_F(Explore, AnEndlessProgramGetsAPageWithoutSteps) {
  write("a.p", kEndless);
  const Result result = pasqal({"explore", "a.p", "-o", "-"});
  EXPECT_EQ(result.exit, 0);
  EXPECT_THAT(result.out, HasSubstr(R"("steps":null)"));
}

}  // namespace
}  // namespace pasqal::end_to_end
