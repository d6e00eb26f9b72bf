// The interpreter and the back end share these quadruples, so only expected outputs can test them.

#include "pasqal/programs.h"

namespace pasqal::test_support {
namespace {

void expect_output(const std::string& declarations, const std::string& statements,
                   const std::string& output) {
  for (const int level : {0, 1}) {
    Checked checked("pasqal", program(declarations, statements), {.optimisation = level});
    EXPECT_EQ(checked.run(), output) << "at -O" << level << ": " << statements;
  }
}

const std::string kBump =
    "var a, b: integer; t: boolean; p: ^integer; "
    "function bump(): integer; begin a := a + 1; p := @b; bump := a; end; "
    "procedure show(x, y, z: integer); begin write(x); write(y); write(z); end; "
    "procedure put(var x: integer; y: integer); begin x := y; end;";

TEST(Meaning, OperandsAreReadBeforeLaterCalls) {
  expect_output(kBump, "write(a + (0 + (a + bump())));", "1");
  expect_output(kBump, "show(a, bump(), a); show(a, a, bump());", "011112");
  expect_output(kBump, "if (a = bump() - 1) then write(1);", "1");
  expect_output(kBump, "for (b := a to bump() + 1) do write(b);", "012");
  expect_output(kBump, "p := @a; put(p^, bump() + 6); write(a); write(b);", "70");
}

TEST(Meaning, ATargetIsFoundAfterItsValue) {
  expect_output(kBump, "p := @a; p^ := bump() + 4; write(a); write(b);", "15");
}

TEST(Meaning, TheBoundsOfALoopAreReadOnce) {
  expect_output(kBump, "a := 2; for (a := 1 to a) do write(a);", "12");
  expect_output(kBump, "b := 3; for (a := 1 to b) do begin b := 0; write(a); end;", "123");
}

TEST(Meaning, ShortCircuitsGiveTheSameAsValuesAndAsConditions) {
  const std::string probes =
      "var t: boolean; function y(): boolean; begin write(\"y\"); y := true; end; "
      "function n(): boolean; begin write(\"n\"); n := false; end;";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"n() and y() or y() or n()", "ny1"},
      {"y() and n() and y()", "yn0"},
      {"(n() or y()) and (n() or n())", "nynn0"},
      {"n() or y() and n() or n()", "nynn0"},
      {"(y() and y()) = (n() or y())", "yyny1"}};
  for (const auto& [expression, output] : cases) {
    const std::string verdict = ") then write(1); else write(0);";
    expect_output(probes, "if (" + expression + verdict, output);
    expect_output(probes, "t := " + expression + "; if (t" + verdict, output);
  }
}

TEST(Meaning, AUnionMayReadItsTargetUnderAnyName) {
  const std::string sets =
      "type d = set of 1..40; var a, b, c: d; i: integer; "
      "procedure join(var w, x, y, z: d); begin w := x + y + z; end;";
  const std::string fill = "a := [1..1]; b := [20..20]; c := [40..40]; ";
  const std::string list = " for (i := 1 to 40) do if (i in a) then write(i);";
  expect_output(sets, fill + "a := b + c + a;" + list, "12040");
  expect_output(sets, fill + "join(a, b, c, a);" + list, "12040");
  expect_output(sets, fill + "join(a, b, b, c);" + list, "2040");
}

TEST(Meaning, ATypeNameMayBeReusedInAnInnerScope) {
  expect_output(
      "type d = set of 1..3; var g: d; procedure f(); type d = set of 50..90; var s: d; "
      "begin s := [60..70]; g := [1..2]; if ((65 in s) and (2 in g)) then write(1); end;",
      "f();", "1");
}

}  // namespace
}  // namespace pasqal::test_support
