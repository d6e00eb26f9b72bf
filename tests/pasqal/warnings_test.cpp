#include "pasqal/programs.h"

namespace pasqal::test_support {
namespace {

Strings warnings_in(const std::string& declarations, const std::string& statements) {
  const Checked checked("pasqal", program(declarations, statements));
  EXPECT_THAT(checked.errors(), IsEmpty());
  return checked.warnings();
}

Strings warnings_in_function(const std::string& contents) {
  return warnings_in("function f(n: integer): integer; " + contents + ";", "write(f(1));");
}

TEST(Warnings, AUseInANestedScopeCountsAndARecursiveCallDoesNot) {
  EXPECT_THAT(warnings_in("var a: integer; procedure f(); begin a := 1; end;", "f();"), IsEmpty());
  EXPECT_THAT(warnings_in("procedure f(); begin f(); end;", ""),
              ElementsAre("2:unused-subprogram"));
  EXPECT_THAT(warnings_in("var a: integer; procedure f(a: integer); begin write(a); end;", "f(1);"),
              ElementsAre("2:unused-variable"));
}

TEST(Warnings, AResultMustBeSetOnEveryPath) {
  for (const std::string unsafe :
       {"begin if (n > 0) then f := 1; end", "begin if (n > 0) then n := 1; else f := 1; end",
        "begin for (n := 1 to n) do f := n; end"}) {
    EXPECT_THAT(warnings_in_function(unsafe), ElementsAre("2:result-may-be-unset")) << unsafe;
  }
  for (const std::string safe :
       {"begin f := 0; if (n > 0) then f := 1; end", "begin repeat f := n; until (n > 0); end",
        "begin for (n := 1 to 3) do f := n; end",
        "procedure g(); begin f := 2; end; begin if (n > 0) then f := 1; else g(); end"}) {
    EXPECT_THAT(warnings_in_function(safe), IsEmpty()) << safe;
  }
}

TEST(Warnings, ANamedSwitchIsNoConstantCondition) {
  EXPECT_THAT(warnings_in("const debug = false;", "if (debug) then writeln();"), IsEmpty());
  EXPECT_THAT(warnings_in("const top = 3; var t: boolean;", "repeat until (t and (top > 5));"),
              ElementsAre("4:constant-condition"));
}

TEST(Warnings, AnEmptyRangeFitsAnySet) {
  EXPECT_THAT(warnings_in("type d = set of 1..5; var s: d;", "s := [9..7];\ns := [0..1 + 1];"),
              ElementsAre("5:range-outside-set"));
}

TEST(Warnings, APointerToWhatOutlivesTheCallIsFine) {
  const std::string body = "): ^integer; begin f := @n; end; ";
  EXPECT_THAT(warnings_in("var a: integer; function f(var n: integer" + body, "write(f(a));"),
              IsEmpty());
  EXPECT_THAT(warnings_in("function f(n: integer" + body, "write(f(1));"),
              ElementsAre("2:dangling-pointer"));
}

}  // namespace
}  // namespace pasqal::test_support
