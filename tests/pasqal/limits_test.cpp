#include "pasqal/programs.h"

namespace pasqal::test_support {
namespace {

std::string repeated(std::string_view text, std::size_t times) {
  std::string result;
  for (std::size_t count = 0; count < times; ++count) {
    result += text;
  }
  return result;
}

TEST(Limits, LongChainsOfOperatorsNeedNoStack) {
  EXPECT_EQ(Checked("pasqal", with_statements("write(0" + repeated(" + 1", 100'000) + ");")).run(),
            "-31072");
  EXPECT_THAT(
      errors_in(with_statements("if (t" + repeated(" and t or t", 20'000) + ") then a := 1;")),
      IsEmpty());
  EXPECT_THAT(
      errors_in(with_statements("if (t" + repeated(" + a or t", 50'000) + ") then a := 1;")),
      ElementsAre("4:operand-type"));
}

TEST(Limits, NestingWorksUpToTheLimitAndIsRefusedPastIt) {
  const auto nestings = [](std::size_t depth) {
    return Strings{
        with_statements("write(" + repeated("(a + ", depth) + "1" + repeated(")", depth) + ");"),
        with_statements(repeated("if (a = 0) then begin ", depth) + "write(1);" +
                        repeated(" end;", depth)),
        with_statements(repeated("repeat ", depth) + "write(1);" +
                        repeated(" until (a = 0);", depth)),
        program(repeated("procedure f(); ", depth) + "begin write(1); end;" +
                    repeated(" begin f(); end;", depth - 1),
                "f();")};
  };
  for (const std::string& text : nestings(1000)) {
    EXPECT_EQ(Checked("pasqal", text).run(), "1") << text.substr(0, 200);
  }
  for (const std::string& text : nestings(100'000)) {
    EXPECT_THAT(errors_in(text), ElementsAre(::testing::EndsWith(":nesting-too-deep")));
  }
}

TEST(Limits, TheReportIsCappedAndCountsTheRest) {
  Checked semantic("pasqal", with_statements(repeated("a := true;\n", 10'000)));
  EXPECT_EQ(semantic.errors().size(), 100);
  EXPECT_EQ(semantic.compilation().error_count(), 10'000);

  const Strings syntax = errors_in(with_statements(repeated("a := 1\n", 10'000)));
  EXPECT_EQ(syntax.size(), 101);
  EXPECT_EQ(syntax.back(), "1005:too-many-errors");
}

TEST(Limits, EveryPrefixOfAProgramGivesAnError) {
  const std::string text =
      program(kUsualNames + " function f(var n: integer; m: integer): integer; begin f := n; end;",
              "for (a := 1 to f(b, 2)) do if (a in s) then repeat s := [1..r.q^]; until (t); else "
              "p := @r.x;");
  for (std::size_t length = 0; length < text.rfind('.'); ++length) {
    EXPECT_THAT(errors_in(text.substr(0, length)), ::testing::Not(IsEmpty())) << length;
  }
}

}  // namespace
}  // namespace pasqal::test_support
