#include "ajs/programs.h"
#include "engine/analysis.h"

namespace pasqal::test_support {
namespace {

using ::testing::UnorderedElementsAre;

class AjsWork : public ::testing::Test {
 protected:
  Checked file_{"ajs", R"(type P = { x: int };
let total = 0;
function twice(n: int): int { return n * 2; }
function first(p: P): int { return p.x + total; }
let flag = tr;
function four(n: int): int { return twice(twice(n)); }
total = first({ x: 1 });
flag = !flag;
)"};
};

TEST_F(AjsWork, ABodyIsCheckedAlone) {
  EXPECT_THAT(file_.edit("n * 2", "n + n"), ElementsAre("main.twice: body edited"));
  EXPECT_THAT(file_.edit("total = 0", "total = 5"), ElementsAre("main: body edited"));
}

TEST_F(AjsWork, MovingTextChecksNothing) {
  EXPECT_THAT(file_.edit("function first", "// A note.\n\nfunction first"), IsEmpty());
}

TEST_F(AjsWork, ASignatureOrATypeReachesItsUsers) {
  EXPECT_THAT(file_.edit("twice(n: int)", "twice(n: character)"),
              ElementsAre("main.twice: header edited", "main.four: `twice` changed"));
  EXPECT_THAT(file_.edit("x: int", "x: character"),
              UnorderedElementsAre("main: declarations edited", "main.first: `P` changed"));
}

TEST_F(AjsWork, WhatAFunctionAssignsIsADependency) {
  file_.edit("!flag", "-flag");
  EXPECT_THAT(file_.errors(), ElementsAre("8:operand-type"));
  EXPECT_THAT(file_.edit("return twice", "flag = 1; return twice"),
              UnorderedElementsAre("main.four: body edited", "main: `flag` changed"));
  EXPECT_THAT(file_.errors(), IsEmpty());
}

TEST_F(AjsWork, OverloadsAreScopesOfTheirOwn) {
  file_.edit("let flag", "function twice(n: float): float { return n * 3; }\nlet flag");
  EXPECT_THAT(file_.edit("n * 3", "n * 2"), ElementsAre("main.twice(float): body edited"));
}

TEST(AjsStretches, ALongOneIsCutAndTypesCrossTheCuts) {
  std::string text = "let first = 0, sum = 0;\n";
  for (int number = 1; number <= 1000; ++number) {
    text += "if (tr) { let n = " + std::to_string(number) + "; sum = sum + n; }\n";
  }
  Checked checked("ajs", text + "first = first + sum;");
  EXPECT_EQ(checked.run(), "first: int = 500500\nsum: int = 500500\n");
  EXPECT_THAT(checked.edit("n = 500;", "n = 0; n = 500;"), ElementsAre("main: body edited"));
  checked.edit("first = 0", "first = tr");
  EXPECT_THAT(checked.errors(), ElementsAre("1002:operand-type"));
}

TEST(AjsReferences, LeadToTheOverloadTheKeyAndTheBlock) {
  const std::string text = R"(type P = { "x": int };
function f(a: int): int { return 1; }
function f(a: P): int { return a.x; }
if (tr) { let n = 1; }
if (tr) { let n = 2;
  f({ x: n }); })";
  Checked checked("ajs", text);
  const Analysis& analysis = checked.compilation().analysis();
  const SourceText& source = checked.compilation().source();
  Strings last_line;
  for (const Analysis::Reference& reference : analysis.references) {
    if (source.line_of(reference.span.begin) == 6) {
      const Span declared = analysis.definitions[reference.definition].span;
      last_line.push_back(std::string(declared.in(text)) +
                          std::to_string(source.line_of(declared.begin)));
    }
  }
  EXPECT_THAT(last_line, ElementsAre("f3", "x1", "n5"));
}

}  // namespace
}  // namespace pasqal::test_support
