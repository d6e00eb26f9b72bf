#include "ajs/programs.h"

namespace pasqal::test_support {
namespace {

struct Mistake {
  std::string text;
  std::string code;
};

void expect_one_error_each(const std::vector<Mistake>& mistakes) {
  for (const auto& [text, code] : mistakes) {
    EXPECT_THAT(errors_of(text), ElementsAre("1:" + code)) << text;
  }
}

TEST(AjsErrors, OfALiteralCoverItsWholeSpellingAndFitAnywhere) {
  for (const std::string literal :
       {"089", "0b102", "0x", "1e", "1.2.3", "12ab", "2147483648", "1 -2147483648", "-(2147483648)",
        "0x100000000", "''", "'ab'", "'\\n'", "'\\''", "'€'"}) {
    Checked checked("ajs", "let a = " + literal + "; if (a) { a = a.x; }");
    ASSERT_EQ(checked.errors().size(), 1) << literal;
    EXPECT_EQ(checked.compilation().diagnostics().front().kind->stage, Stage::Lexical) << literal;
  }
}

TEST(AjsErrors, AreStillFoundBesideALexicalOne) {
  EXPECT_THAT(errors_of("let a = 1 # + tr;"), ElementsAre("1:stray-character", "1:operand-type"));
  EXPECT_THAT(errors_of(kPoint + "let p: P = { x: 09,\n y: tr };"),
              ElementsAre("1:malformed-number", "2:assignment-type"));
}

TEST(AjsErrors, OfSyntaxNameTheHabit) {
  expect_one_error_each({
      {"let a = 1 != 2;", "no-such-operator"},
      {"let a = 1 === 2;", "no-such-operator"},
      {"let a = 1; a += 2;", "no-such-operator"},
      {"let a = 1; if (a = 2) { }", "assignment-in-expression"},
      {kPoint + "let p P;\np = { x: 1, y: 1 };", "missing-token"},
      {"let a = tr; a 1;\na + 1;", "missing-token"},
      {"lte a;\na = 1;", "misspelt-keyword"},
      {"let tr = 1;", "reserved-word"},
      {"let a = tr and fl;", "foreign-spelling"},
      {"int a = 1;", "foreign-declaration"},
      {kPoint + "let p: P = { x: 1, y: 1 }; p[0] = 1;", "no-arrays"},
      {"function f(a): int { return 1; }", "missing-type"},
      {"return 1;", "misplaced-return"},
      {"function f(): int { if (tr) { return 1; } else { return 2; } }", "misplaced-return"},
      {"function f(n: int): int { return n; n = 2; }", "misplaced-return"},
      {"function f(): int { return 1; let a; return 2; }", "misplaced-return"},
      {"function f(): int { function g(): int { return 1; } return g(); }", "nested-function"},
      {"let a; if (tr) { a = 1; } else if (fl) { a = 2; } else { a = 3; }", "else-if"},
      {"function f(a: int, b: int): int { return f(a b); }", "missing-token"},
  });
}

TEST(AjsErrors, OfNames) {
  expect_one_error_each({
      {"let a = a;", "undeclared-name"},
      {"function f(): int { return g; } let g = 1;", "undeclared-name"},
      {"function f(p: P): int { return p.x; } " + kPoint + "let n = f(1);", "undeclared-name"},
      {"type T = { next: T };", "undeclared-name"},
      {"if (tr) { " + kPoint + "} let p: P;", "undeclared-name"},
      {"function f(a: int): int { let a; return 1; }", "duplicate-name"},
      {"function f(a: int, a: int): int { return 1; }", "duplicate-name"},
      {kPoint + "function f(): int { " + kPoint + "return 1; }", "duplicate-name"},
      {"let a = 1; let a = tr; a = a + 1;", "duplicate-name"},
  });
  EXPECT_THAT(errors_of("if (tr) { let a; } else { let a; } let a;"), IsEmpty());
}

TEST(AjsErrors, OfNullAndObjects) {
  const std::string p = kPoint + "let p: P = { x: 1, y: 1 }; ";
  expect_one_error_each({
      {"let a = null == null;", "null-value"},
      {"if (null) { }", "null-value"},
      {p + "p.x = null;", "null-value"},
      {p + "function f(a: P): P { return {}; }", "null-value"},
      {p + "function f(a: P): P { return a; } f(null);", "null-value"},
      {p + "let same = p == p;", "operand-type"},
      {p + "p = 1;", "assignment-type"},
      {p + "p = { x: 1, y: 1, x: 2 };", "duplicate-key"},
      {p + "p = { x: 1, z: 1 };", "no-such-property"},
      {p + "let q = p; q = { x: 1, y: 1 };", "untyped-object"},
      {p + "type B = { in: { x: int, y: float } }; let b: B = { in: p };", "assignment-type"},
      {p + "let a: P, b: P = { x: 1 };", "missing-property"},
  });
}

TEST(AjsTypeSets, RejectOnlyWhatNoCombinationAllows) {
  const std::string sets_g = "let g = tr; function f(): int { g = 1; return 0; } ";
  for (const std::string& text : Strings{
           "let a; if (fl) { a = 1; } a = a + 1;",
           "let a, b, c; while (fl) { a = b + 1; b = c; c = 1; }",
           "function f(a: int): boolean { a = tr; return a; }",
           "let g = tr; function f(): int { return g + 1; }",
           "let g; function f(): int { return g.x; } " + kPoint,
           sets_g + "f(); g + 1;",
           sets_g + "while (fl) { g + 1; f(); }",
           sets_g + "if (fl) { f(); } else { g = fl; } g + 1;",
           sets_g + "f(); function h(): int { return 0; } g + 1;",
       }) {
    EXPECT_THAT(errors_of(text), IsEmpty()) << text;
  }
  expect_one_error_each({
      {"let a = 1; if (fl) { a = tr; } else { a = fl; } a + 1;", "operand-type"},
      {"let a = 1; function f(): int { return 0; } a = tr; f(); a + 1;", "operand-type"},
      {"let g = tr; function f(): int { let g; g = 1; return 0; } f(); g + 1;", "operand-type"},
      {sets_g + "f(); g = tr; g + 1;", "operand-type"},
      {sets_g + "if (fl) { f(); } else { g + 1; }", "operand-type"},
      {sets_g + "g + f();", "operand-type"},
      {kPoint + "let g; function f(): int { return g.y; }", "result-type"},
      {kPoint + "let g; function f(): int { return g.z; }", "no-such-property"},
      {kPoint + "let g: P; function f(): int { return g; }", "result-type"},
  });
}

TEST(AjsTypeSets, LetNoErrorFollowFromAnother) {
  expect_one_error_each({
      {"let a; while (fl) { a = a + 1; }", "null-value"},
      {"let a; if (fl) { a = 1 + tr; } a + 1;", "operand-type"},
      {"let a, i = 0; let b; while (fl) { b + 1; b = i + tr; i = i + 1; }", "operand-type"},
      {"function f(a: int): int { return 1; } if (f(b)) { }", "undeclared-name"},
  });
  EXPECT_THAT(errors_of("function f(): int { return tr; }\nif (f()) { }"),
              ElementsAre("1:result-type", "2:wrong-type"));
}

TEST(AjsErrors, StopAtTheFirstIfAsked) {
  EXPECT_THAT(Checked("ajs", "let a = 1\nlet b = tr + 1;", {.stop_early = true}).errors(),
              ElementsAre("1:missing-semicolon"));
}

}  // namespace
}  // namespace pasqal::test_support
