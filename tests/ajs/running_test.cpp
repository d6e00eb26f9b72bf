#include "ajs/programs.h"

namespace pasqal::test_support {
namespace {

TEST(AjsLiterals, HaveEveryBaseAndForm) {
  EXPECT_EQ(value_of("0b101 + 0B1 + 017 + 0xfF + 0X1e+1 + 0"), "int = 307");
  EXPECT_EQ(value_of(".5 + 2. + 1e1 + 1.E+1 + 25e-2 + 08.0"), "float = 30.75");
  EXPECT_EQ(value_of("-0x80000000"), "int = -2147483648");
  EXPECT_EQ(value_of("1e50"), "float = Infinity");
  EXPECT_EQ(value_of("-1e-60"), "float = -0.0");
  EXPECT_EQ(value_of("'''"), "character = '''");
  EXPECT_EQ(value_of("'\\'"), "character = '\\'");
  EXPECT_EQ(value_of("'ñ'"), "character = '\\xF1'");
  EXPECT_EQ(value_of("{}"), "null = null");
}

TEST(AjsOperators, BindAsInJavaScript) {
  EXPECT_EQ(value_of("20 - 6 / 3 * 2 - -+1"), "int = 17");
  EXPECT_EQ(value_of("1 < 2 == 3 >= 4"), "boolean = fl");
  EXPECT_EQ(value_of("tr || fl && fl == !tr"), "boolean = tr");
  EXPECT_EQ(value_of("-p.x", kPoint + "let p: P = { x: 2, y: 0 };"), "int = -2");
}

TEST(AjsOperators, WrapRoundAndConvert) {
  EXPECT_EQ(value_of("2147483647 * 2"), "int = -2");
  EXPECT_EQ(value_of("-2147483648 / -1"), "int = -2147483648");
  EXPECT_EQ(value_of("-7 / 2"), "int = -3");
  EXPECT_EQ(value_of("16777216. + 1 + 1"), "float = 1.6777216E7");
  EXPECT_EQ(value_of("16777217 == 16777216."), "boolean = tr");
  EXPECT_EQ(value_of("-'a'"), "character = '\\x9F'");
  EXPECT_EQ(value_of("'b' / 'a'"), "int = 1");
  EXPECT_EQ(value_of("1e50 - 1e50 == 1e50 - 1e50"), "boolean = fl");
  EXPECT_EQ(value_of("1 / 0"), "!division-by-zero");
  EXPECT_EQ(value_of("1.5 / -0."), "!division-by-zero");
}

TEST(AjsOperators, GoFromLeftToRightAndStopWhenTheAnswerIsKnown) {
  const std::string counter = "let n = 1; function next(): int { n = n + 1; return n; }";
  EXPECT_EQ(value_of("n * 100 + next() * 10 + n", counter), "int = 122");
  EXPECT_EQ(value_of("pair(n, next())",
                     counter + "function pair(a: int b: int): int { return a * 10 + b; }"),
            "int = 12");
  EXPECT_EQ(value_of("n", counter + "let b = fl && next() > 0 || tr || next() > 0;"), "int = 1");
  EXPECT_EQ(value_of("b == (fl && next() > 0)", counter + "let b = fl;"), "boolean = tr");
}

TEST(AjsDeclarations, ShareAValueThatIsEvaluatedOnce) {
  EXPECT_EQ(
      Checked("ajs",
              "let n = 0; function f(): int { n = n + 1; return n; } let a, b = f(), c = a + 1, d;")
          .run(),
      "n: int = 1\na: int = 1\nb: int = 1\nc: int = 2\nd: null = null\n");
  EXPECT_EQ(Checked("ajs", "").run(), "");
}

TEST(AjsScopes, KeepNamesakesApart) {
  EXPECT_EQ(
      value_of("f(f)",
               "type f = { f: int }; function f(f: f): int { return f.f; } let f: f = { f: 3 };"),
      "int = 3");
  EXPECT_EQ(value_of("f() + n", "let n = 1; function f(): int { let n = n + 10; return n; }"),
            "int = 12");
  EXPECT_EQ(
      ending_of(
          "if (tr) { let g = 1; } let early = f(); let g = 2; function f(): int { return g; }"),
      "!run-time-type");
  EXPECT_EQ(
      value_of("last",
               "let last, i = 0; while (i < 2) { let fresh; last = fresh; fresh = 1; i = i + 1; }"),
      "null = null");
}

TEST(AjsObjects, AreCopiedAndConverted) {
  const std::string p = kPoint + "let p: P = { y: 2, \"x\": 'A', }; ";
  EXPECT_EQ(value_of("p", p + "let q = p; q.x = 0;"), "P = { x: 65, y: 2.0 }");
  EXPECT_EQ(value_of("p", p + "p = { x: 1, y: p.x };"), "P = { x: 1, y: 65.0 }");
  EXPECT_EQ(value_of("f(p).x + (p).x", p + "function f(a: P): P { a.x = 1; return a; }"),
            "int = 66");
  EXPECT_EQ(ending_of(p + "p = {};"), "p: P = null");
  EXPECT_EQ(value_of("h.in",
                     "type H = { in: { \"if\": { \"a b\": float } } }; let h: H = { in: { \"if\": "
                     "{ \"a b\": 1 } } }; h[\"in\"][\"if\"][\"a b\"] = 'a';"),
            "H.in = { \"if\": { \"a b\": 97.0 } }");
}

TEST(AjsObjects, OutliveManyCollections) {
  EXPECT_EQ(value_of("kept.in.x + p.x",
                     kPoint + "type B = { in: P }; let kept: B = { in: { x: 7, y: 0 } }; let p: P "
                              "= { x: 0, y: 0 }; while (p.x < 40000) { p.x = p.x + 1; }"),
            "int = 40007");
}

TEST(AjsOverloads, AreChosenByTheTypesOfTheRun) {
  const std::string all =
      kPoint +
      "type Q = { x: float, y: float };"
      "function f(a: int): int { return 1; } function f(a: float): int { return 2; }"
      "function f(a: P): int { return 3; } function f(a: Q): int { return 4; }"
      "function g(a: int, b: float): int { return 5; } function g(a: float, b: int): int { return "
      "6; }";
  const auto with = [&](const std::string& value) {
    return all + "let v = 1.5; if (tr) { v = " + value + "; }";
  };
  EXPECT_EQ(value_of("f(v)", with("'a'")), "int = 1");
  EXPECT_EQ(value_of("f(v)", with("2.")), "int = 2");
  EXPECT_EQ(value_of("f({ y: 1, x: v })", with("1")), "int = 3");
  EXPECT_EQ(value_of("f({ y: 1, x: v })", with("1.")), "int = 4");
  EXPECT_EQ(value_of("f(v)", with("tr")), "!run-time-type");
  EXPECT_EQ(value_of("g(v, 1)", with("1")), "!run-time-overload");
}

TEST(AjsRetyping, IsCheckedWhenItRuns) {
  const std::string v = kPoint +
                        "let p: P = { x: 1, y: 1 }; let v = fl; if (tr) { v = 1.5; } if (fl) { v = "
                        "1; } if (fl) { v = p; }";
  EXPECT_EQ(value_of("!v", v), "!run-time-operand");
  EXPECT_EQ(value_of("tr && v", v), "!run-time-type");
  EXPECT_EQ(value_of("tr || v", v), "boolean = tr");
  EXPECT_EQ(value_of("v.x", v), "!run-time-property");
  for (const char* statement : {"if (v) { }", "p.x = v;", "p = v;", "p = { x: v, y: 0 };"}) {
    EXPECT_EQ(ending_of(v + statement), "!run-time-type") << statement;
  }
}

TEST(AjsLimits, LongAndDeepTextsNeedNoDeepStack) {
  const auto times = [](int count, const std::string& piece) {
    std::string text;
    while (count-- > 0) {
      text += piece;
    }
    return text;
  };
  EXPECT_EQ(value_of("0" + times(100'000, "+1")), "int = 100000");
  EXPECT_EQ(value_of(times(100'001, "!") + "tr"), "boolean = fl");
  EXPECT_EQ(value_of(times(990, "1+1*-(") + "0" + times(990, ")")), "int = 0");
  EXPECT_EQ(
      value_of("n", "let n = 0;" + times(990, "while (n < 1) {") + "n = 1.5;" + times(990, "}")),
      "float = 1.5");
  EXPECT_EQ(value_of("f(50000)",
                     "function f(n: int): int { if (n > 0) { n = 1 + f(n - 1); } return n; }"),
            "int = 50000");
  std::string doubling = "type T0 = { a: int };";
  for (int level = 1; level <= 20; ++level) {
    const std::string inner = "T" + std::to_string(level - 1);
    doubling.append("type T")
        .append(std::to_string(level))
        .append(" = { a: ")
        .append(inner)
        .append(", b: ")
        .append(inner)
        .append(" };");
  }
  EXPECT_THAT(errors_of(doubling), ElementsAre("1:type-too-large"));
}

}  // namespace
}  // namespace pasqal::test_support
