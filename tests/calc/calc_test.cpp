#include <gmock/gmock.h>

#include <algorithm>
#include <sstream>

#include "support/compilation/checked.h"

namespace pasqal::test_support {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

// The actions start on line 2.
Checked calc(const std::string& actions, Options options = {}) {
  return {"calc", "int i; real r;\n" + actions, std::move(options)};
}

// With blanks for line breaks.
std::string printed(const std::string& actions, const std::string& input = "") {
  std::string text = calc(actions).run(input);
  std::ranges::replace(text, '\n', ' ');
  return text;
}

TEST(CalcWords, CaseIsIgnoredAndACommentMayEndTheFile) {
  EXPECT_EQ(Checked("calc", "INT _a1; OUT _A1 = ( Int )2.5E0; @ ñ ' \" #").run(), "2\n");
}

TEST(CalcWords, ABadNumberIsOneErrorAndFitsAnywhere) {
  const std::vector<std::array<std::string, 3>> numbers{
      {"1.0", "trailing-zero", "1e0"},
      {"2.50", "trailing-zero", "2.5"},
      {"0.0", "trailing-zero", "0e0"},
      {"1.50e-2", "trailing-zero", "1.5e-2"},
      {"007", "malformed-number", "7"},
      {"1.", "malformed-number", "1e0"},
      {".5", "malformed-number", "0.5"},
      {"1e+3", "malformed-number", "1e3"},
      {"2e05", "malformed-number", "2e5"},
      {"1.2.3", "malformed-number", "1.2.3"},
      {"2147483648", "number-too-large", "2147483648"},
      {"1e309", "number-too-large", "1e309"}};
  for (const auto& [number, code, fixed] : numbers) {
    const Checked checked = calc("i = " + number + " % r;");
    EXPECT_THAT(checked.errors(), ElementsAre("2:" + code)) << number;
    EXPECT_EQ(checked.fixed(), "int i; real r;\ni = " + fixed + " % r;");
  }
  EXPECT_EQ(printed("out 0; out 1.05; out 3e0; out 1e-999; out 5e-324 > 0;"), "0 1.05 3.0 0.0 1 ");
}

TEST(CalcWords, ALoneAmpersandIsStray) {
  EXPECT_THAT(calc("out 1 & 2;\nout 1 | 2;").errors(),
              ElementsAre("2:stray-character", "3:stray-character"));
  EXPECT_THAT(Checked("calc", "real a, b;\nint c;\nb = 0.5;").errors(),
              ElementsAre("1:stray-character"));
}

TEST(CalcWords, AStrayCharacterIsSkippedAndHidesNothing) {
  EXPECT_THAT(calc("i = r #;").errors(), ElementsAre("2:assignment-type", "2:stray-character"));
  EXPECT_THAT(calc("int $k;\nk = 0.5;").errors(),
              ElementsAre("2:stray-character", "3:assignment-type"));
  EXPECT_THAT(calc("out ##k;").errors(),
              ElementsAre("2:stray-character", "2:stray-character", "2:undeclared-name"));
}

TEST(CalcInts, Wrap) {
  EXPECT_EQ(printed("out i = 2147483647 + 1; out -i; out i / -1; out i - 1; out i * i;"),
            "-2147483648 -2147483648 -2147483648 2147483647 0 ");
  EXPECT_EQ(printed("out -17 / 5; out -17 % 5;"), "-3 -2 ");
}

TEST(CalcReals, OverflowToInfinityAndSaturateAsInts) {
  EXPECT_EQ(printed("out r = 1e308 * 10; out (int)r; out (int)(-r); out r = r - r; out (int)r;"),
            "Infinity 2147483647 -2147483648 NaN 0 ");
  EXPECT_EQ(printed("out -r; r = 1e308 * 10; r = r - r; out r == r; out r != r; out r >= 0;"),
            "-0.0 0 1 0 ");
}

TEST(CalcOperators, WidenEitherOperandAndEvaluateLeftToRight) {
  EXPECT_EQ(printed("out 7 / 2 + 1 / (1 + 3e0); out 2.5 - 1; out r = i = 7;"), "3.25 1.5 7.0 ");
  EXPECT_EQ(printed("out i - (i = 5) - i; 0 && (out 1); 1 || (out 2);"), "-10 1 2 ");
  EXPECT_EQ(printed("out 2 || 0 + 2; out 2 * 3 && 4; out !-!0; out -(int)2.9;"), "3 1 0 -2 ");
}

TEST(CalcFaults, ADivisorIsCheckedOnlyWhenItIsReached) {
  EXPECT_EQ(printed("out 1; 1 / 0;"), "1 !division-by-zero");
  EXPECT_EQ(printed("1.5 / -r;"), "!division-by-zero");
  EXPECT_EQ(printed("1 % 0;"), "!modulus-not-positive");
}

TEST(CalcInput, TakesAnyUsualForm) {
  for (const auto& [word, value] : {std::pair("7", "7.0 "),
                                    {"007.30", "7.3 "},
                                    {".5", "0.5 "},
                                    {"+5.", "5.0 "},
                                    {"-1.50E+2", "-150.0 "}}) {
    EXPECT_EQ(printed("out (in r);", word), value);
  }
  EXPECT_EQ(printed("out (in i); out (in i);", "\r\n\t-2147483648\r\n+007"), "-2147483648 7 ");
}

TEST(CalcInput, RefusesTheRest) {
  for (const char* word : {"2.5", "2147483648", "+-1", "-", "1x", "0x1"}) {
    EXPECT_EQ(printed("in i;", word), "!bad-input") << word;
  }
  for (const char* word : {"inf", "-nan", ".", "1e", "2,5", "1e999", "0x1p3"}) {
    EXPECT_EQ(printed("in r;", word), "!bad-real-input") << word;
  }
  EXPECT_EQ(printed("in r;", " \n"), "!end-of-input");
}

TEST(CalcSyntax, EachMistakeIsOneError) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"1 < i < 3;", "chained-comparison"},
      {"i = in i;", "missing-parentheses"},
      {"out in i;", "missing-parentheses"},
      {"out out i;", "missing-parentheses"},
      {"(i) = 1;", "assignment-target"},
      {"i + 1 = 2;", "assignment-target"},
      {"(int)-r;", "cast-operand"},
      {"(int)(real)i;", "cast-operand"},
      {"out 1; int k;\nk = 1;", "misplaced-declaration"},
      {"int k = 1;\nout k;", "initial-value"},
      {"int j k;\nout k;", "second-name"},
      {"out 1 +\nout 2;", "missing-token"},
      {"float f;\nf = 0.5;", "foreign-spelling"},
      {"out 1\n\nout 2;", "missing-semicolon"}};
  for (const auto& [text, code] : mistakes) {
    EXPECT_THAT(calc(text).errors(), ElementsAre("2:" + code)) << text;
  }
  EXPECT_THAT(Checked("calc", "@ nothing\n").errors(), ElementsAre("1:unexpected-end"));
}

TEST(CalcSyntax, CheckingResumesAfterTheSemicolonUnlessToldToStop) {
  const std::string text = "i = 1.0;\nout k;\nout (1 + * 2 3 *;\ni = r;";
  EXPECT_THAT(calc(text).errors(), ElementsAre("2:trailing-zero", "3:undeclared-name",
                                               "4:unexpected-token", "5:assignment-type"));
  EXPECT_EQ(calc(text, {.stop_early = true}).errors().size(), 3);
}

TEST(CalcSyntax, AGuessHidesNothingInTheOtherActionsOfItsLine) {
  EXPECT_THAT(calc("i = r; out 1 +; out !r;").errors(),
              ElementsAre("2:assignment-type", "2:missing-token", "2:operand-type"));
}

TEST(CalcSyntax, EachOfARowOfLateDeclarationsIsOneError) {
  EXPECT_THAT(calc("out 1;\nint a;\nreal b;\nout a + b;").errors(),
              ElementsAre("3:misplaced-declaration", "4:misplaced-declaration"));
}

TEST(CalcNames, EachUseOfAnUndeclaredOneIsAnError) {
  EXPECT_THAT(calc("k = 1;\nout k;").errors(),
              ElementsAre("2:undeclared-name", "3:undeclared-name"));
}

TEST(CalcTypes, AnErrorIsAtItsOperatorAndCausesNoOther) {
  Checked checked = calc("i = (int)(1\n%\nr) + 0.5;");
  EXPECT_THAT(checked.errors(), ElementsAre("3:operand-type"));
  EXPECT_THAT(calc("i =\nr\n= i\n= r;").errors(), ElementsAre("5:assignment-type"));
  EXPECT_THAT(calc("real I;\ni = 0.5;").errors(),
              ElementsAre("2:duplicate-name", "3:assignment-type"));
  EXPECT_THAT(checked.compilation().build().artifacts, IsEmpty());
}

TEST(CalcTrace, ShowsTheStateThenWaitsThenShowsTheInstruction) {
  std::stringstream all;
  calc("r = 7;").compilation().run(
      {.input = all, .output = all, .trace = &all, .wait_for_key = [&] { all << "(key) "; }});
  EXPECT_EQ(all.str(), R"(stack: []
memory: [0: 0, 1: 0.0]
(key) 0: apilaEnt(7)
stack: [7]
memory: [0: 0, 1: 0.0]
(key) 1: castReal()
stack: [7.0]
memory: [0: 0, 1: 0.0]
(key) 2: cima-dir(1)
stack: [7.0]
memory: [0: 0, 1: 7.0]
(key) 3: vacia-pila()
)");
}

TEST(CalcLimits, LongChainsNeedNoStack) {
  for (const auto& [link, result] :
       {std::pair("1 + ", "100001 "), {"-!", "-1 "}, {"r = ", "1.0 "}}) {
    std::string action = "out ";
    for (int count = 0; count < 100'000; ++count) {
      action += link;
    }
    EXPECT_EQ(printed(action + "1;"), result);
  }
  EXPECT_EQ(printed("out " + std::string(1000, '(') + "1" + std::string(1000, ')') + ";"), "1 ");
}

TEST(CalcCache, FollowsAddressesAndTypes) {
  Checked checked = calc("out i = 2;");
  EXPECT_THAT(checked.edit("\nout", "\n@ note\nout"), IsEmpty());
  EXPECT_THAT(checked.edit("int i;", "int first; real i;"),
              ElementsAre("main: declarations edited"));
  EXPECT_EQ(checked.run(), "2.0\n");
}

}  // namespace
}  // namespace pasqal::test_support
