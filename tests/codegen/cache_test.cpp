#include <fmt/core.h>

#include "codegen/compiled.h"

namespace pasqal::ens2001 {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

constexpr std::string_view kProgram = R"(program p;
type digits = set of 0..9;
var total, spare: integer; s: digits;
procedure outer(n: integer);
var x: integer;
  procedure inner(); begin write(x); {inner} end;
begin x := n; inner(); s := [n..n]; {outer} end;
procedure other(); begin total := total + 1; {other} end;
begin outer(1); other(); spare := total; write(spare); end.
)";

// What putting `text` in the place of `mark` regenerates at -O1, with the reasons.
std::vector<std::string> regenerated_by(std::string_view mark, std::string_view text) {
  std::string program(kProgram);
  Compiled compiled(program);
  compiled.build();
  program.replace(program.find(mark), mark.size(), text);
  compiled.update(program);
  std::vector<std::string> scopes;
  for (const auto& [scope, reason] : compiled.build().regenerated) {
    scopes.push_back(fmt::format("{}: {}", scope, reason));
  }
  EXPECT_EQ(test_support::difference_from_cold(compiled, program), std::nullopt);
  return scopes;
}

TEST(FragmentCache, ABodyEditRegeneratesThatScopeAlone) {
  EXPECT_THAT(regenerated_by("{inner}", "write(x + total);"),
              ElementsAre("p.outer.inner: body edited"));
  EXPECT_THAT(regenerated_by("{other}", "outer(2);"), ElementsAre("p.other: body edited"));
}

TEST(FragmentCache, MovedLinesRegenerateNothing) {
  EXPECT_THAT(regenerated_by("procedure outer", "\n\nprocedure outer"), IsEmpty());
}

TEST(FragmentCache, TheOwnerOfAVariableHearsOfItsFirstUseAndFirstChange) {
  EXPECT_THAT(regenerated_by("{other}", "write(spare);"),
              ElementsAre("p.other: body edited", "p: a subprogram of `p` now uses `spare`"));
  EXPECT_THAT(regenerated_by("{inner}", "x := 2;"),
              ElementsAre("p.outer.inner: body edited",
                          "p.outer: a subprogram of `p.outer` now changes `x`"));
}

TEST(FragmentCache, ANewCycleRegeneratesTheScopesOnIt) {
  EXPECT_THAT(regenerated_by("{inner}", "outer(0);"),
              ElementsAre("p.outer.inner: body edited",
                          "p.outer: its call of `p.outer.inner` is now recursive"));
}

}  // namespace
}  // namespace pasqal::ens2001
