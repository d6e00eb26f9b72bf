#include <gmock/gmock.h>

#include <sstream>

#include "support/compilation/checked.h"

namespace pasqal::test_support {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

// The declarations are on line 1, and the instructions start on line 2.
std::string program(const std::string& instructions, const std::string& procedures = "") {
  return "var a, b : value var v : array of 3 " + procedures + " main\n" + instructions + "\nend\n";
}

std::string output(const std::string& instructions, const std::string& procedures = "") {
  return Checked("yisiel", program(instructions, procedures)).run();
}

Strings errors(const std::string& instructions, const std::string& procedures = "") {
  return Checked("yisiel", program(instructions, procedures)).errors();
}

std::string times(int count, const std::string& text) {
  std::string all;
  while (count-- > 0) {
    all += text;
  }
  return all;
}

TEST(YisielWords, IsMayPrecedeTheColonAndIsNoKeyword) {
  EXPECT_EQ(Checked("yisiel", "var a, is is : value main is, a <- 1, 2; show is end").run(), "1");
  EXPECT_THAT(Checked("yisiel", "var a b : value main a, b <- 1, 2 end").errors(),
              ElementsAre("1:missing-token"));
  EXPECT_EQ(Checked("yisiel", "var a is is : value main skip end").errors().size(), 1);
}

TEST(YisielWords, CaseMatters) {
  EXPECT_EQ(output("VAR, Var_1 <- 1, 2; show VAR; show Var_1", "var VAR, Var_1 : value"), "12");
}

TEST(YisielWords, TheLowestIntegerNeedsItsMinusRightBefore) {
  EXPECT_EQ(output("show - 2147483648; show 0002147483647"), "-21474836482147483647");
  for (const char* text : {"2147483648", "-(2147483648)", "0 - 2147483648", "-2147483649"}) {
    EXPECT_THAT(errors(std::string("show ") + text), ElementsAre("2:number-too-large")) << text;
  }
  EXPECT_THAT(errors("skip", "var w : array of 2147483648"), ElementsAre("1:number-too-large"));
}

TEST(YisielWords, TokensNeedNoBlanksBetweenThem) {
  EXPECT_EQ(output("a<-3;do a>0->a<-a-1od;show a"), "0");
}

TEST(YisielWords, StringsHaveTwoEscapes) {
  EXPECT_EQ(output(R"(show '"\n\\n\t'; show "'\"; show '')"), "\"\n\\n\\t'\\");
}

TEST(YisielWords, BlockCommentsEndAtTheFirstCloser) {
  EXPECT_EQ(output("{##} {#} # ##} show 1 # {# not opened"), "1");
  EXPECT_THAT(errors("{#\n{#\n{# #} show c"),
              ElementsAre("3:nested-comment", "4:nested-comment", "4:undeclared-name"));
}

TEST(YisielWords, AnUnclosedCommentIsTheOnlyError) {
  EXPECT_THAT(errors("p()", "proc p() as q() {# \nproc q() as skip"),
              ElementsAre("1:unclosed-comment"));
}

TEST(YisielArithmetic, RoundsDown) {
  EXPECT_EQ(output("show -17 / 5; show -17 % 5; show 17 % -5; show -15 / 5"), "-43-3-3");
  EXPECT_EQ(output("a <- 17; show -a / 5; show - - a; show 2 * -a"), "-417-34");
  EXPECT_EQ(output("show 1 % 0"), "!division-by-zero");
}

TEST(YisielArithmetic, NothingWraps) {
  for (const char* text : {"-a", "a / -1", "a - 1", "a + a", "a * -1", "--2147483648"}) {
    EXPECT_EQ(output(std::string("a <- -2147483648; show ") + text), "!integer-overflow") << text;
  }
  EXPECT_EQ(output("a <- -2147483648; show a % -1"), "0");
}

TEST(YisielGuards, EveryFormAgreesWithItsTruthTable) {
  const std::vector<std::pair<std::string, std::string>> tables{
      {"a < b", "0100"},
      {"a <= b", "1101"},
      {"a > b", "0010"},
      {"a >= b", "1011"},
      {"a = b", "1001"},
      {"a != b", "0110"},
      {"~ a = b", "0110"},
      {"~ ~ a < b", "0100"},
      {"~(a <= b) || ~(a >= b)", "0110"},
      {"~(a > b) && ~(a < b)", "1001"},
      {"~(a != b)", "1001"},
      {"a = 1 || b = 1 && false", "0011"},
      {"(a = 1 || b = 1) && a != b", "0110"},
      {"~(a = 1 && b = 1 && true)", "1110"},
      {"a = 1 && b = 1 || a = 0 && b = 0", "1001"}};
  for (const auto& [guard, table] : tables) {
    std::string as_value;
    std::string as_jump;
    for (const std::string values : {"0, 0", "0, 1", "1, 0", "1, 1"}) {
      as_value += "a, b <- " + values + "; if " + guard + " -> show 1 | true -> show 0 fi; ";
      as_jump += "a, b <- " + values + "; v[0] <- 0; p(); show v[0]; ";
    }
    EXPECT_EQ(output(as_value + "skip"), table) << guard;
    EXPECT_EQ(
        output(as_jump + "skip", "proc p() as do " + guard + " -> begin v[0] <- 1; return end od"),
        table)
        << guard;
  }
}

TEST(YisielGuards, AllAreEvaluatedAndTheFirstTrueOneRuns) {
  EXPECT_EQ(output("if false -> show 0 true -> show 1 | true -> show 2 fi"), "1");
  EXPECT_EQ(output("do true -> show 1 | 1 / 0 = 0 -> skip od"), "!division-by-zero");
  EXPECT_EQ(output("if false && 1 / 0 = 0 -> skip | true || v[9] = 0 -> show 1 fi"), "1");
  EXPECT_EQ(output("do false -> skip od; if false -> skip fi"), "!no-true-guard");
}

TEST(YisielGuards, AMinusContinuesTheInstructionBeforeIt) {
  EXPECT_EQ(output("a <- 1; if false -> a <- 1 (a) > 0 -> show 2 | -a < 0 -> skip fi"), "2");
  EXPECT_EQ(errors("if false -> a <- 1 -a < 0 -> skip fi").size(), 1);
}

TEST(YisielUnset, IsFoundOnWhateverPathIsTaken) {
  for (const char* before :
       {"skip", "if false -> a <- 1 | true -> skip fi", "do false -> a <- 1 od",
        "if true || a = 1 -> skip fi", "do false && a = 1 -> skip od", "a <- a",
        "if false -> a <- 1 | true -> b <- a fi"}) {
    EXPECT_EQ(output(std::string(before) + "; show a"), "!unset-variable") << before;
  }
  EXPECT_EQ(output("v[0] <- 1; show v[0]; show v[1]"), "1!unset-variable");
}

TEST(YisielUnset, LocalsStartUnsetOnEveryCall) {
  EXPECT_EQ(
      output(
          "p(1); p(0)",
          "proc p(in n) as var w : array of 2 begin do n > 0 -> w[1], n <- 7, 0 od; show w[1] end"),
      "7!unset-variable");
  EXPECT_EQ(output("a <- 1; p(a)", "proc p(out r) as r <- r + 1"), "!unset-variable");
}

TEST(YisielAssignment, EvaluatesEverythingBeforeItStores) {
  EXPECT_EQ(output("a, b <- 1, 2; a, b <- b, a; show a; show b"), "21");
  EXPECT_EQ(output("a <- 0; a, v[a] <- 2, 5; show v[0]; a, a <- 3, 4; show a"), "54");
  EXPECT_EQ(output("a <- 3; a <- (a + 1) * a - -a; show a"), "15");
  EXPECT_EQ(output("v[-1] <- 0"), "!index-range");
}

TEST(YisielProcedures, ResultsAreCopiedOutLeftToRight) {
  const std::string p = "proc p(out x, out y) as begin y, x <- 2, 1; show a; b <- 2 end";
  EXPECT_EQ(output("a <- 0; p(a, a); show a", p), "02");
  EXPECT_EQ(output("a, b <- 0, 0; p(v[b], a); show v[0]", p), "01");
  EXPECT_EQ(output("a <- 0; p(a, v[3])", p), "!index-range");
  EXPECT_EQ(output("p(a)", "proc p(out x) as begin return; x <- 1 end"), "!unset-out-parameter");
  EXPECT_THAT(errors("p((a), $v)", p),
              ElementsAre("2:argument-not-variable", "2:argument-not-variable"));
}

TEST(YisielProcedures, ManyResultsComeBackThroughAReturn) {
  std::string header = "proc p(out r";
  std::string body = "r <- 5";
  for (int number = 0; number < 12; ++number) {
    header += ", out r" + std::to_string(number);
    body += "; r" + std::to_string(number) + " <- " + std::to_string(number);
  }
  EXPECT_EQ(output("p(a" + times(12, ", b") + "); show a; show b",
                   header + ") as begin " + body + "; return; r <- 0 end"),
            "511");
}

TEST(YisielProcedures, AnInParameterIsALocalCopy) {
  EXPECT_EQ(output("a <- 1; p(a); show a", "proc p(in a) as begin a <- 2; show a end"), "21");
}

TEST(YisielProcedures, RecurseMutuallyAndDeeply) {
  const std::string pair =
      "proc even(in n, out r) as if n = 0 -> r <- 1 | n > 0 -> odd(n - 1, r) fi "
      "proc odd(in n, out r) as if n = 0 -> r <- 0 | n > 0 -> even(n - 1, r) fi";
  EXPECT_EQ(output("even(100000, a); show a", pair), "1");
  EXPECT_EQ(output("p()", "proc p() as var w : array of 2147483647 w[0] <- 1"), "!stack-overflow");
}

TEST(YisielNames, OneNameMayBeAllThreeKinds) {
  EXPECT_EQ(output("v, v[1] <- 1, 2; v(v[v])", "var v : value proc v(in v) as show v * $v"), "6");
  EXPECT_THAT(errors("v <- 1;\na[0] <- 1;\na();\nshow p;\nshow $p", "proc p() as skip"),
              ElementsAre("2:array-as-value", "3:not-an-array", "4:not-callable",
                          "5:not-a-variable", "6:not-an-array"));
}

TEST(YisielNames, AnArrayOfNoCellsIsOneError) {
  EXPECT_THAT(errors("w[0] <- $w", "var w : array of -3"), ElementsAre("1:array-size"));
}

TEST(YisielSyntax, EachMistakeIsOneErrorOnItsLine) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"if 1 < a < 3 -> skip fi", "chained-comparison"},
      {"if true = false -> skip fi", "chained-comparison"},
      {"if (a < 1) = (b < 1) -> skip fi", "chained-comparison"},
      {"show a = b", "condition-as-value"},
      {"a <- a < b && b < 2", "condition-as-value"},
      {"a <- true", "condition-as-value"},
      {"if a -> skip fi", "integer-as-guard"},
      {"if a<-1 -> skip fi", "arrow-in-guard"},
      {"skip;\n", "trailing-semicolon"},
      {"if true -> skip; | true -> skip fi", "trailing-semicolon"},
      {"do a > 0 -> a <- 1; b <- 2; show b | true -> skip od", "command-needs-block"},
      {"do a > 0 -> a <- 1; b <- 2; show b end od", "missing-token"},
      {"do a > 0 -> a <- 1; b <- 2; od", "command-needs-block"},
      {"; skip", "extra-token"},
      {"p", "missing-token"},
      {"Show 1", "misspelt-keyword"},
      {"var c : value\nc <- 1", "misplaced-declaration"},
      {"begin var c : array of 2;\nc[0] <- 1 end", "misplaced-declaration"},
      {"a = 1", "foreign-spelling"},
      {"if a == 1 -> skip fi", "foreign-spelling"},
      {"if a > 1 and b > 1 -> skip fi", "foreign-spelling"},
      {"if a > 1 -> skip | else -> skip fi", "foreign-spelling"},
      {"/* note */ skip", "slash-comment"}};
  for (const auto& [text, code] : mistakes) {
    EXPECT_THAT(errors(text), ElementsAre("2:" + code)) << text;
  }
  for (const char* text : {"", "begin end", "if fi", "do od", "show +1", "skip end skip"}) {
    EXPECT_EQ(errors(text).size(), 1) << text;
  }
}

TEST(YisielSyntax, AProcedureOfSeveralInstructionsIsOneError) {
  for (const char* body : {"w <- n; show w", "w <- n; show w;"}) {
    const std::string header = "proc p(in n) as var w : value ";
    const Checked checked("yisiel", program("p(7)", header + body));
    EXPECT_THAT(checked.errors(), ElementsAre("1:procedure-needs-block")) << body;
    EXPECT_EQ(Checked("yisiel", checked.fixed()).run(), "7") << body;
  }
  EXPECT_THAT(errors("p()", "proc p() as show 0" + times(50, " + 1") + "; show 1"),
              ElementsAre("1:procedure-needs-block"));
}

TEST(YisielSyntax, EachOfARowOfLateDeclarationsIsOneError) {
  for (const std::string mark : {"", ";"}) {
    EXPECT_THAT(errors("var c : value" + mark + "\nvar d : value" + mark + "\nc, d <- 1, 2"),
                ElementsAre("2:misplaced-declaration", "3:misplaced-declaration"));
  }
}

TEST(YisielSyntax, AMistakeHidesNoOtherOnItsLine) {
  EXPECT_THAT(errors("show @k"), ElementsAre("2:stray-character", "2:undeclared-name"));
  EXPECT_THAT(errors("show (1 + ; v <- 1"), ElementsAre("2:missing-token", "2:array-as-value"));
}

TEST(YisielLimits, LongChainsNeedNoStack) {
  EXPECT_EQ(output("show 0" + times(100'000, " + 1")), "100000");
  EXPECT_EQ(output("show " + times(100'001, "- ") + "1"), "-1");
  EXPECT_EQ(output("if " + times(20'000, "~") + times(20'000, "1 = 1 && ") + "true -> show 1 fi"),
            "1");
  EXPECT_EQ(output("show " + times(1000, "-(1 * ") + "1" + times(1000, ")")), "1");
  EXPECT_THAT(errors(times(5000, "begin ")), ElementsAre("2:nesting-too-deep"));
}

TEST(YisielFaults, PointAtTheOperatorAndListTheCalls) {
  Checked checked("yisiel", "proc p(in n) as\n  show 1 + 6 / n\nmain\n  p(0)\nend");
  std::stringstream console;
  const Diagnostic fault =
      checked.compilation().run({console, console}).fault.value_or(Diagnostic());
  const SourceText& source = checked.compilation().source();
  EXPECT_EQ(source.position_of(fault.span.begin), (Position{2, 14}));
  ASSERT_EQ(fault.related.size(), 1);
  EXPECT_EQ(source.position_of(fault.related[0].span.begin), (Position{4, 3}));
}

TEST(YisielCache, ChecksOnlyTheProceduresThatAnEditTouches) {
  Checked checked(
      "yisiel",
      program("p(1); r()", "proc p(in n) as q(n) proc q(in m) as a <- m proc r() as show $v"));
  EXPECT_THAT(checked.edit("a <- m", "a <- m + 1"), ElementsAre("main.q: body edited"));
  EXPECT_THAT(checked.edit("proc q", "\n# note\nproc q"), IsEmpty());
  EXPECT_THAT(checked.edit("in m", "out m"),
              ElementsAre("main.p: `q` changed", "main.q: header edited"));
  EXPECT_THAT(checked.edit("of 3", "of 4"),
              ElementsAre("main: declarations edited", "main.r: `v` changed"));
}

}  // namespace
}  // namespace pasqal::test_support
