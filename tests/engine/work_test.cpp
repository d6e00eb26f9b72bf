// Each edit is also compared with a cold compile; see `Checked::edit`.

#include <gmock/gmock.h>

#include "support/compilation/checked.h"

namespace pasqal::test_support {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

class Work : public ::testing::Test {
 protected:
  // At -O0 no scope's code depends on the body of another.
  Checked file_{"pasqal",
                R"(program p;
const top = 5; step = 1;
type digits = set of 0..9;
var total: integer; seen: digits;

function twice(n: integer): integer;
begin
  twice := n + n;
end;

procedure mark(n: integer);
var i: integer;
  procedure one();
  begin
    total := total + step;
  end;
begin
  seen := [0..n];
  for (i := 1 to n) do one();
end;

procedure report();
begin
  write(twice(top));
end;

begin
  mark(3);
  report();
end.
)",
                {.optimisation = 0}};
};

TEST_F(Work, ABodyEditRecompilesThatScope) {
  EXPECT_THAT(file_.edit("n + n", "n + 2"), ElementsAre("p.twice: body edited"));
  EXPECT_THAT(file_.edit("+ step", "- step"), ElementsAre("p.mark.one: body edited"));
  EXPECT_THAT(file_.edit("1 to n", "2 to n"), ElementsAre("p.mark: body edited"));
  EXPECT_THAT(file_.edit("mark(3)", "mark(4)"), ElementsAre("p: body edited"));
}

TEST_F(Work, AChangedDeclarationRecompilesItsUsers) {
  EXPECT_THAT(file_.edit("top = 5", "top = 6"),
              ElementsAre("p: declarations edited", "p.report: `top` changed"));
  EXPECT_THAT(file_.edit("0..9", "0..8"),
              ElementsAre("p: declarations edited", "p.mark: `seen` changed"));
  EXPECT_THAT(file_.edit("twice(n:", "twice(n, m:"),
              ElementsAre("p.twice: header edited", "p.report: `twice` changed"));
}

TEST_F(Work, NewNamesThatShadowNothingRecompileNoOtherSubprogram) {
  EXPECT_THAT(file_.edit("var total", "var i, n, total"), ElementsAre("p: declarations edited"));
  EXPECT_THAT(file_.edit("procedure report", "procedure extra(); begin end;\nprocedure report"),
              ElementsAre("p.extra: new scope"));
}

TEST_F(Work, AShadowingOrMissingNameRecompilesItsUsers) {
  EXPECT_THAT(file_.edit("var i:", "var i, total:"),
              ElementsAre("p.mark: declarations edited", "p.mark.one: `total` changed"));
  EXPECT_THAT(file_.edit("top = 5;", ""),
              ElementsAre("p: declarations edited", "p.report: `top` removed"));
  EXPECT_THAT(file_.edit("step = 1;", "step = 1; top = 2;"),
              ElementsAre("p: declarations edited", "p.report: `top` declared"));
}

TEST_F(Work, TextBetweenSubprogramsRecompilesNothingAndMovesLines) {
  EXPECT_THAT(file_.edit("p;", "p;"), IsEmpty());
  file_.edit("twice(top)", "twice(true)");
  EXPECT_THAT(file_.errors(), ElementsAre("24:argument-type"));
  EXPECT_THAT(file_.edit("procedure mark", "{ note }\n\nprocedure mark"), IsEmpty());
  EXPECT_THAT(file_.edit("  procedure one", "// note\n  procedure one"), IsEmpty());
  EXPECT_THAT(file_.errors(), ElementsAre("27:argument-type"));
}

TEST_F(Work, ASyntaxErrorLeavesTheOthersCachedAndChecked) {
  EXPECT_THAT(file_.edit("n + n;", "(n + ;"), ElementsAre("p.twice: body edited"));
  EXPECT_THAT(file_.edit("twice(top)", "true"), ElementsAre("p.report: body edited"));
  EXPECT_THAT(file_.errors(), ElementsAre("8:missing-token", "24:wrong-type"));
  EXPECT_THAT(file_.edit("(n + ;", "n + n;"), ElementsAre("p.twice: body edited"));
}

TEST_F(Work, ScopesSwallowedByAnOpenCommentStayCached) {
  file_.edit("twice := n", "{ twice := n");
  EXPECT_THAT(file_.errors(), ElementsAre("8:unclosed-comment"));
  EXPECT_THAT(file_.edit("{ twice := n", "twice := n"),
              ElementsAre("p.twice: body edited", "p: body edited"));
}

TEST_F(Work, TheCacheOutlivesTheTree) {
  file_.compilation().shrink();
  EXPECT_THAT(file_.edit("n + n", "n"), ElementsAre("p.twice: body edited"));
}

TEST(WorkWithErrors, BrokenScopesAreCachedLikeOthers) {
  std::string text = "program p;\nvar a: integer;\n";
  for (int index = 0; index < 500; ++index) {
    const std::string number = std::to_string(index);
    text += "procedure f" + number + "(); begin a := " + number + " a := true; end;\n";
  }
  Checked file("pasqal", text + "begin end.");
  EXPECT_THAT(file.edit(":= 250 ", ":= 7 "), ElementsAre("p.f250: body edited"));
  EXPECT_EQ(file.compilation().error_count(), 1000);
}

}  // namespace
}  // namespace pasqal::test_support
