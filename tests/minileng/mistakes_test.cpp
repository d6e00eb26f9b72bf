#include "minileng/programs.h"

namespace pasqal::test_support {
namespace {

Checked with(const std::string& statements) {
  return {"minileng", program("entero n, v[3], w[3]; caracter c; booleano b;", statements)};
}

Strings errors_declaring(const std::string& declarations) {
  return Checked("minileng", program(declarations, "escribir(1);")).errors();
}

TEST(Lexical, NamesFollowTheRulesForUnderscores) {
  EXPECT_THAT(errors_declaring("entero _1, _a_b, entonces, sino, mientras, finmientras;"),
              IsEmpty());
  for (const std::string name : {"_", "__a", "a__b", "a_", "niño", "ñ"}) {
    EXPECT_THAT(errors_declaring("entero " + name + ";"), ElementsAre("2:malformed-name")) << name;
  }
}

TEST(Lexical, ANumberEndsWithItsDigits) {
  EXPECT_EQ(with("si 7mod 2=1ent escribir(007); fsi").run(), "7");
}

TEST(Lexical, CommentsDoNotNestOrSwallowLines) {
  EXPECT_EQ(with("%\nescribir(1); % %%\nescribir(2); %%%%escribir(3); %% % \" %%%").run(), "123");
}

TEST(Lexical, ALineBreakInAStringIsOneError) {
  EXPECT_THAT(with("escribir(\"uno\ndos\", n);\nn := b;").errors(),
              ElementsAre("4:line-break-in-string", "6:assignment-type"));
  EXPECT_THAT(with("escribir(\"uno);\nescribir(\", \", n);\nescribir(\"dos);").errors(),
              ElementsAre("4:unclosed-string", "6:unclosed-string"));
}

TEST(Lexical, AnUnclosedStringSparesTheRestOfItsLine) {
  for (const std::string line : {R"(si b ent escribir("uno); fsi)", R"(escribir("uno, n, "\n");)",
                                 R"(si b ent escribir("uno); si_no escribir("dos"); fsi)"}) {
    EXPECT_THAT(with(line + "\nn = 1;").errors(),
                ElementsAre("4:unclosed-string", "5:equals-for-assignment"))
        << line;
  }
}

TEST(Syntax, AWrongOrSurplusCloserIsOneErrorWhateverFollows) {
  for (const std::string line : {"mq b n := 1; fsi", "mq b n := 1; fin", "mq b n := 1; fsi fmq",
                                 "mq b si b ent n := 1; fmq"}) {
    EXPECT_THAT(with(line + "\nn := 2;\nn = 1;").errors(),
                ElementsAre(::testing::StartsWith("4:"), "6:equals-for-assignment"))
        << line;
  }
}

TEST(Syntax, EachHabitIsOneErrorThatNamesIt) {
  const std::vector<std::pair<std::string, std::string>> habits{
      {"c := \"\";", "string-outside-write"},
      {"c := \"ñ\";", "string-outside-write"},
      {"escribir(\"ab\" + \"cd\");", "string-outside-write"},
      {"escribir((\"ab\"));", "string-outside-write"},
      {"si b ent n := 1; si_no fsi", "empty-block"},
      {"mq b ; fmq", "lone-semicolon"},
      {"mq b hacer n := 1; fmq", "word-after-condition"},
      {"var := 1;", "no-var"},
      {"n := 1; }", "no-braces"},
      {"entero m; n := 1;", "late-declaration"},
  };
  for (const auto& [statements, code] : habits) {
    EXPECT_THAT(with(statements).errors(), ElementsAre("4:" + code)) << statements;
  }
  EXPECT_THAT(errors_declaring("accion q(val entero a, entero b); principio q(a, b); fin"),
              ElementsAre("2:missing-mode"));
  EXPECT_THAT(errors_declaring("accion q; principio q; fin;"), ElementsAre("2:lone-semicolon"));
}

TEST(Syntax, AStrayCharacterDoesNotMoveTheErrorBeforeIt) {
  EXPECT_THAT(with("si b\nescribir(n); #\nfsi").errors(),
              ElementsAre("4:missing-token", "5:stray-character"));
}

TEST(Syntax, FixesTranslateForeignKeywords) {
  const Checked foreign = with(
      "mientras (n < 3)\nsi n = 1 entonces\nb := n == 2;\nsino\nn := n + 1;\nfinsi\nn := "
      "0;\nfinmientras");
  EXPECT_THAT(foreign.errors(), ::testing::AllOf(::testing::SizeIs(6),
                                                 ::testing::Each(HasSubstr("foreign-spelling"))));
  EXPECT_THAT(
      foreign.fixed(),
      HasSubstr("mq (n < 3)\nsi n = 1 ent\nb := n = 2;\nsi_no\nn := n + 1;\nfsi\nn := 0;\nfmq"));
}

TEST(Syntax, ForeignClosersInARowAreMendedTogether) {
  const Checked checked = with("mq b\nsi b ent\nn := 1;\nfinsi\nfinmientras");
  EXPECT_THAT(checked.errors(), ElementsAre("7:foreign-spelling"));
  EXPECT_THAT(checked.fixed(), HasSubstr("n := 1;\nfsi\nfmq\nfin"));
}

TEST(Semantic, MissingParenthesesAreOneMistake) {
  const Checked checked = with("b := n > 0 and n < 9 or c = \"a\" and b;");
  EXPECT_THAT(checked.errors(), ElementsAre("4:comparison-binds-loosely"));
  EXPECT_THAT(checked.fixed(), HasSubstr("(n > 0) and (n < 9) or (c = \"a\") and b;"));
  EXPECT_THAT(with("b := n < 1 = b;").errors(), IsEmpty());
}

TEST(Semantic, AnErrorCausesNoneInWhatContainsIt) {
  for (const std::string statement :
       {"b := \"a\" + b;", "c := v[b] + 1;", "b := -(not n);", "si v = w ent n := 1; fsi",
        "leer(nada + 1);", "c := n[b];", "b := entacar(99999);", "escribir(v[v]);"}) {
    EXPECT_THAT(with(statement).errors(), ::testing::SizeIs(1)) << statement;
  }
  EXPECT_THAT(with("n := c * 2 + b * 2;").errors(), ::testing::SizeIs(2));
}

TEST(Semantic, OnlyAPlaceInParenthesesIsStillAssignable) {
  EXPECT_THAT(with("leer(((n)), (v[0])); v := (w);").errors(), IsEmpty());
  EXPECT_THAT(with("leer(+n);\nleer(caraent(c));").errors(),
              ElementsAre("4:not-assignable", "5:not-assignable"));
}

TEST(Semantic, ARepeatedParameterStillCounts) {
  const Checked checked(
      "minileng", program("accion q(val entero a, a); principio q(a, a); fin", "q(1, 2);\nq(1);"));
  EXPECT_THAT(checked.errors(), ElementsAre("2:duplicate-name", "5:argument-count"));
}

TEST(Semantic, AParameterMayHideItsAction) {
  const Checked checked("minileng",
                        program("accion q(val entero Q); principio q(1); fin", "q(1);"));
  EXPECT_THAT(checked.warnings(), ElementsAre("2:hidden-name"));
  EXPECT_THAT(checked.errors(), ElementsAre("2:not-callable"));
}

TEST(Semantic, LengthsGoUpTo32767) {
  EXPECT_THAT(errors_declaring("entero v[32767], w[32768];"), ElementsAre("2:literal-too-large"));
}

TEST(Warnings, OnlyExpressionsWithoutNamesAreConstant) {
  EXPECT_THAT(with("si true ent n := 1; fsi si false and b ent n := n / (n - n); fsi").warnings(),
              IsEmpty());
  EXPECT_THAT(
      with("v[-1] := n mod 0;\nn := -(-32767 - 1) + 1;\nmq\nfalse n := 1; fmq").warnings(),
      ElementsAre("4:constant-index", "4:zero-divisor", "5:constant-overflow", "6:dead-code"));
}

TEST(StopEarly, StopsOnlyAtALexicalError) {
  const Checked checked("minileng", program("entero n;", "n := true;\nn := 1\nn := 2; ?\nm := 1;"),
                        {.stop_early = true});
  EXPECT_THAT(checked.errors(),
              ElementsAre("4:assignment-type", "5:missing-semicolon", "6:stray-character"));
}

}  // namespace
}  // namespace pasqal::test_support
