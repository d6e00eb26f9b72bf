#include "pasqal/programs.h"

namespace pasqal::test_support {
namespace {

struct Mistake {
  std::string text;
  std::string code;
};

TEST(Mistakes, InAStatementGiveOneErrorThatNamesThem) {
  const std::vector<Mistake> mistakes{
      {"a := b * 2 + 1;", "no-multiplication"},
      {"a := (a + b) / 2;", "no-multiplication"},
      {"if (a * 2 > b) then a := 1;", "no-multiplication"},
      {"a := b div 2;", "no-division"},
      {"if (a mod 2 = 0) then a := 1;", "no-division"},
      {"while a < b do a := a + 1;", "no-while"},
      {"while (a < b) do\nbegin\n  a := a + 1;\nend;", "no-while"},
      {"WHILE (a < b) and t DO a := 1;", "no-while"},
      {"for (a := 9 downto 1) do b := a;", "no-downto"},
      {"for a := 1 to 9 do b := a;", "missing-parentheses"},
      {"if (a < b) and (b < k) then a := 1;", "missing-parentheses"},
      {"if t then a := 1;", "missing-parentheses"},
      {"repeat a := 1; until a > b;", "missing-parentheses"},
      {"if (not t) then a := 1;", "no-not"},
      {"t := not (a < b);", "pascal-name"},
      {"t := a >= b;", "no-or-equal"},
      {"if (a =< b) then a := 1;", "no-or-equal"},
      {"t := a != b;", "foreign-operator"},
      {"t := t && t;", "foreign-operator"},
      {"t := a == b;", "foreign-spelling"},
      {"a : = 1;", "foreign-spelling"},
      {"a += 1;", "no-such-feature"},
      {"r.x--;", "no-such-feature"},
      {"t := t xor t;", "no-such-feature"},
      {"write(a:3);", "no-such-feature"},
      {"a := p^.x;", "no-such-feature"},
      {"r.x.y := 1;", "no-such-feature"},
      {"var z: integer;\nz := 1;", "no-such-feature"},
      {"integer z;\nz := 1;", "no-such-feature"},
      {"if (t) then ;", "no-such-feature"},
      {"while (t)\nbegin\n  a := 1;\nend;", "no-while"},
      {"if (t) then a := 1; b := 1; else a := 2;", "else-without-if"},
      {"write(\"a); write(a); write(\": \");", "unclosed-string"},
      {"if (t) then begin write(\"a); end;", "unclosed-string"},
      {"s := (s + a) + u;", "union-operand"},
      {"a := b + -1;", "no-sign"},
      {"a := -b;", "no-sign"},
      {"a[1] := 2;", "no-arrays"},
      {"a := b[a + 1];", "no-arrays"},
      {"a := 3.14;", "no-reals"},
      {"write('it''s');", "single-quotes"},
      {"a := 'x';", "single-quotes"},
      {"write(\"open”);", "typographic-quotes"},
      {"write(«hola»);", "typographic-quotes"},
      {"a := b − 1;", "typographic-dash"},
      {"(* a\nnote *) a := 1;", "foreign-comment"},
      {"/* note */ a := 1;", "foreign-comment"},
      {"{ a { b } c } a := 1;", "brace-in-comment"},
      {"writeln(\"a\", b);", "writeln-takes-none"},
      {"case a of\n1: b := 1;\n2: begin b := 2; end;\nend;", "no-such-statement"},
      {"with r do x := 1;", "no-such-statement"},
      {"exit;", "no-such-statement"},
      {"begin a := 1; end;", "free-block"},
      {"a := 1;;", "no-such-feature"},
      {"if (t) then a := 1 else a := 2;", "missing-semicolon"},
      {"if (t) then begin a := 1; end else a := 2;", "missing-semicolon"},
      {"if (a < b and b < k or t) then a := 1;", "chained-comparison"},
      {"t := a in s and t;", "comparison-binds-loosely"},
      {"t := t or a + 1 > b;", "comparison-binds-loosely"},
      {"r.x = 1;", "equals-for-assignment"},
      {"a := r.q^^;", "double-indirection"},
      {"a := 1 + ;", "missing-token"},
      {"a := (1 + 2;", "missing-token"},
      {"readln(a, b);", "pascal-name"},
      {"t := a and b and k;", "operand-type"},
      {"a := s + u;", "operand-type"},
      {"a := [1..2];", "range-as-value"},
      {"s := [true..3];", "wrong-type"},
      {"s := s - u;", "set-assignment"},
      {"p := @k;", "not-a-variable"},
      {"p := @p;", "wrong-type"},
      {"for (p := 1 to 2) do a := 1;", "wrong-type"},
      {"for (k := 1 to 2) do a := 1;", "not-a-variable"},
      {"a := digits;", "not-a-value"},
      {"t := r = r;", "comparison-types"},
      {"z := z + 1;\nwrite(Z);", "undeclared-name"},
      {"z := s + u;", "undeclared-name"},
      {"z.x := 1;", "undeclared-name"},
  };
  for (const auto& [text, code] : mistakes) {
    EXPECT_THAT(errors_in(with_statements(text)), ElementsAre("4:" + code)) << text;
  }
}

TEST(Mistakes, InADeclarationGiveOneErrorThoughTheNameIsUsed) {
  const std::vector<Mistake> mistakes{
      {"const v = 2 + 1;", "constant-not-literal"},
      {"const v = -1;", "constant-not-literal"},
      {"const v = 1.5;", "constant-not-literal"},
      {"const v = \"text\";", "constant-not-literal"},
      {"const w = 1; v = w;", "constant-not-literal"},
      {"const v := 1;", "unexpected-token"},
      {"const v = 99999;", "number-too-large"},
      {"type n = integer; var v: n;", "type-not-structured"},
      {"type n = ^integer; var v: n;", "type-not-structured"},
      {"type n = 1..5; var v: n;", "type-not-structured"},
      {"type n = (red, green); var v: n;", "type-not-structured"},
      {"type n = array [1..5] of integer; var v: n;", "no-arrays"},
      {"type n = set of 1..2 + 3; var v: n;", "bound-not-constant"},
      {"type n = set of 5..1; var v: n;", "bounds-reversed"},
      {"var v: integer; w: n; type n = set of 1..2;", "section-order"},
      {"var v: array [1..5] of integer;", "no-arrays"},
      {"var v: record x: integer; end;", "anonymous-type"},
      {"uses crt; var v: integer;", "no-such-feature"},
      {"var v: integer; label 10;", "no-such-feature"},
      {"const v: integer = 1;", "no-such-feature"},
      {"const w, v = 1;", "no-such-feature"},
      {"var v: integer = 1;", "no-such-feature"},
      {"var v: 1..9;", "no-such-feature"},
      {"var v: string[9];", "no-such-feature"},
      {"type n = set of integer; var v: n;", "no-such-feature"},
      {"var v: integer; procedure f(const x: integer); begin end;", "no-such-feature"},
      {"var v: integer; procedure f(): integer; begin f := 1; end;", "procedure-with-result"},
      {"var v: integer; function f; begin f := true; end;", "missing-result-type"},
      {"var v: real;", "pascal-name"},
      {"var v: integr;", "undeclared-name"},
      {"var v integer;", "missing-token"},
      {"var w v: integer;", "missing-token"},
      {"var : integer;", "missing-token"},
      {"var v: integer; procedure f; begin end;", "missing-empty-parentheses"},
      {"procedure f(); begin end; var v: integer;", "section-order"},
      {"var v: integer; procedure f(x: integer, y: integer); begin end;", "unexpected-token"},
      {"var v: integer; procedur f(); begin end;", "misspelt-keyword"},
      {"var v: integer; function f(): integer; begin return 1; end;", "no-such-statement"},
      {"var v: integer; function total(): integer; begin totl := 1; end;", "undeclared-name"},
      {"var v: integer; function f(f: integer): integer; begin f := 1; end;", "hides-result"},
  };
  for (const auto& [text, code] : mistakes) {
    EXPECT_THAT(errors_in(program(text, "write(v);")), ElementsAre("2:" + code)) << text;
  }
}

TEST(Mistakes, OnNeighbouringLinesAreAllFound) {
  EXPECT_THAT(
      errors_in(with_statements("a := 1\nb := true;\nwhile (t) do a := 1;\na := $;\nz := 1;")),
      ElementsAre("4:missing-semicolon", "5:assignment-type", "6:no-while", "7:stray-character",
                  "8:undeclared-name"));
}

TEST(Mistakes, CloseTogetherAreToldApart) {
  EXPECT_THAT(errors_in(with_statements("a := 1\nif a > 3 and t then write(\"a\", a);")),
              ElementsAre("4:missing-semicolon", "5:missing-parentheses", "5:write-takes-one"));
  EXPECT_THAT(errors_in(with_statements("repeat a := a + 1 until a = 9;")),
              ElementsAre("4:missing-semicolon", "4:missing-parentheses"));
  EXPECT_THAT(errors_in(with_statements("if (t) a = 1;")),
              ElementsAre("4:missing-token", "4:equals-for-assignment"));
}

TEST(Mistakes, DoNotHideTheOneOnTheLineBeforeOrAfter) {
  EXPECT_THAT(errors_in(with_statements("repeat until (t)\na := -1;")),
              ElementsAre("4:missing-semicolon", "5:no-sign"));
  EXPECT_THAT(errors_in(with_statements("write(\"a);\nwriteln;")),
              ElementsAre("4:unclosed-string", "5:missing-empty-parentheses"));
  EXPECT_THAT(errors_in(with_statements("a := true;\nbegin a := 1; end;")),
              ElementsAre("4:assignment-type", "5:free-block"));
}

TEST(Mistakes, OnTwoLinesAreNotMendedByJoiningThem) {
  using ::testing::StartsWith;
  for (const std::string first : {"a := 1", "a := ;", "writeln;", "write(a)"}) {
    for (const std::string second : {"a := -2;", "a = 1;", "a := ;", "a := true;", "a := b * 2;"}) {
      EXPECT_THAT(errors_in(with_statements(first + "\n" + second)),
                  ElementsAre(StartsWith("4:"), StartsWith("5:")))
          << first << '\n'
          << second;
    }
  }
  EXPECT_THAT(errors_in(with_statements("a := b +\nb := 2;")), ElementsAre(StartsWith("4:")));
  EXPECT_THAT(errors_in(with_statements("a := 1\n    b + 2;")), ElementsAre("4:missing-token"));
}

TEST(Mistakes, AMissingEndOrBeginIsOneErrorWhateverFollows) {
  EXPECT_THAT(errors_in(program("procedure f(); begin writeln();", "f();\nwriteln;")),
              ElementsAre("2:missing-token", "5:missing-empty-parentheses"));
  EXPECT_THAT(errors_in(program("procedure f(t: boolean); begin if (t) then f(t); f(t); end; "
                                "else f(t); end;",
                                "f(true);")),
              ElementsAre("2:else-without-if"));
}

TEST(Mistakes, AnUnclosedParameterListEndsWhereItsLayoutSays) {
  EXPECT_THAT(errors_in(program("procedure f(a: integer;\nvar b: integer;\nbegin end;", "f(1);")),
              ElementsAre("2:missing-token"));
  EXPECT_THAT(errors_in(program("procedure f(a: integer;\n    var b: integer;\nbegin end;", "")),
              ElementsAre("3:missing-token"));
}

TEST(Mistakes, AreNotSeenInUnusualButValidText) {
  for (const std::string text :
       {R"(write("a);"); write(");"); {"})", R"(write("a);"); // ")", "s := (s + u) + ((s));"}) {
    EXPECT_THAT(errors_in(with_statements(text)), IsEmpty()) << text;
  }
}

TEST(Mistakes, RepeatedLineAfterLineAreEachFound) {
  for (const std::string line :
       {"a = 1;", "a := 1 1;", "a := b + ;", "a := ;", "write(a;", "a := (1 + 2;", "a := 1",
        "writeln;", "write('x');", "a := b * 2;", "if a > b then a := 1;", "a := -1;",
        "t := a <= b;", "a: = 1;", "if (t) then a := 1 else a := 2;", "write(\"a);", "write a;"}) {
    const Strings errors = errors_in(with_statements(line + "\n" + line + "\n" + line));
    using ::testing::StartsWith;
    EXPECT_THAT(errors, ElementsAre(StartsWith("4:"), StartsWith("5:"), StartsWith("6:"))) << line;
  }
}

TEST(Mistakes, NoKeywordIsANameInAnyCase) {
  for (const std::string word :
       {"and",   "Begin",     "boolean",  "CONST",  "do",     "else",    "end",
        "false", "for",       "function", "if",     "in",     "integer", "of",
        "or",    "procedure", "program",  "record", "repeat", "set",     "then",
        "to",    "true",      "type",     "until",  "write",  "WriteLn"}) {
    EXPECT_THAT(errors_in(program("var a: integer; " + word + ": integer;", "a := 1;")),
                ElementsAre("2:reserved-word"))
        << word;
  }
}

TEST(Fixes, GiveWhatWasMeant) {
  const std::vector<std::pair<std::string, std::string>> fixes{
      {"a := 1", "a := 1;"},
      {"if (t) a := 1;", "if (t) then a := 1;"},
      {"a = 1;", "a := 1;"},
      {"a := 1;;", "a := 1;"},
      {"a := -2;", "a := 0 - 2;"},
      {"a := b - -2;", "a := b - (0 - 2);"},
      {"t := t and a > b;", "t := t and (a > b);"},
      {"t := a + 1 = b or t;", "t := (a + 1 = b) or t;"},
      {"if (a < b and t or b < k) then a := 1;", "if ((a < b) and t or (b < k)) then a := 1;"},
      {"if a < b then a := 1;", "if (a < b) then a := 1;"},
      {"writeln(\"a = \", a + 1);", "write(\"a = \"); write(a + 1); writeln();"},
      {"s := [4];", "s := [4..4];"},
      {"write(“hola”);", "write(\"hola\");"},
      {"(* note *)", "{ note }"},
  };
  for (const auto& [wrong, right] : fixes) {
    EXPECT_EQ(Checked("pasqal", with_statements(wrong)).fixed(), with_statements(right));
  }
  EXPECT_EQ(Checked("pasqal", program("var total: integer;", "totla := 1;")).fixed(),
            program("var total: integer;", "total := 1;"));
}

TEST(Fixes, AreNotOfferedWhereTheyCouldChangeTheMeaning) {
  for (const std::string& text : {with_statements("if (t) then write(a, b);"),
                                  program("var cat, car: integer;", "cab := 1;")}) {
    EXPECT_EQ(Checked("pasqal", text).fixed(), text);
  }
}

TEST(Modes, StopEarlyGoesOnOnlyAfterSyntaxErrors) {
  const std::string text = with_statements("a := 1\nb := 2\nt := 3;\na := $;");
  EXPECT_THAT(errors_in(text, {.stop_early = true}),
              ElementsAre("4:missing-semicolon", "5:missing-semicolon", "6:assignment-type"));
}

TEST(Modes, EachVariantRefusesTheOthersFeatures) {
  const std::string only_a =
      program("type d = set of 1..2; procedure f(var n: integer); begin n := 1; end;",
              "repeat until ((1 + 1 < 3) and (1 <> 2));");
  const std::string only_b = program(
      "type r = record x: ^integer; end; var i: integer; procedure f(n: integer); begin end;",
      "for (i := 1 to 2 - 1) do if ((i > 1) or (i = 1)) then f(@i);");
  EXPECT_THAT(errors_in(only_a, {.spec = "A"}), IsEmpty());
  EXPECT_THAT(errors_in(only_b, {.spec = "B"}), IsEmpty());
  const auto refusals = ::testing::Each(::testing::EndsWith(":not-in-variant"));
  EXPECT_THAT(errors_in(only_a, {.spec = "B"}), ::testing::AllOf(refusals, ::testing::SizeIs(7)));
  EXPECT_THAT(errors_in(only_b, {.spec = "A"}), ::testing::AllOf(refusals, ::testing::SizeIs(9)));
}

}  // namespace
}  // namespace pasqal::test_support
