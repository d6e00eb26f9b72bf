#include "minileng/programs.h"

namespace pasqal::test_support {
namespace {

// Every program here must behave alike on each machine.
class OnEachMachine : public ::testing::TestWithParam<int> {
 protected:
  static std::string run(const std::string& declarations, const std::string& statements,
                         const std::string& input = "") {
    const Options options =
        GetParam() < 0 ? Options{} : Options{.optimisation = GetParam(), .target = "ens2001"};
    return Checked("minileng", program(declarations, statements), options).run(input);
  }
};

INSTANTIATE_TEST_SUITE_P(, OnEachMachine, ::testing::Values(-1, 0, 1), [](const auto& each) {
  return each.param < 0 ? "PMachine" : "Ens2001O" + std::to_string(each.param);
});

TEST_P(OnEachMachine, DivisionTruncatesTowardZero) {
  EXPECT_EQ(
      run("entero a, b;", "leer(a, b); escribir(a / b, a mod b, -a div b, a mod -b);", "-17 5\n"),
      "-3-23-2");
  EXPECT_EQ(run("entero a;", "a := -32767 - 1; escribir(a mod -1, a / 2);"), "0-16384");
}

TEST_P(OnEachMachine, EveryOverflowTrapsEvenIfItsResultIsUnused) {
  for (const std::string operation : {"top + 1", "low - 1", "-low", "low / -1", "top * 2",
                                      "top * -3", "low * top", "200 * 200", "- - low"}) {
    EXPECT_EQ(run("entero top, low, n;", "top := 32767; low := -top - 1; escribir(1); n := " +
                                             operation + "; escribir(2);"),
              "1!integer-overflow")
        << operation;
  }
}

TEST_P(OnEachMachine, NeitherAndNorOrSkipsAnOperand) {
  EXPECT_EQ(run("entero n;", "escribir(1); si false and (1 / n = 1) ent n := 1; fsi"),
            "1!division-by-zero");
  EXPECT_EQ(run("entero n;", "escribir(7, true or (1 mod n = 1));"), "7!division-by-zero");
}

TEST_P(OnEachMachine, IndicesAndCharactersAreChecked) {
  EXPECT_EQ(run("entero n, v[3];", "n := -1; n := v[n];"), "!index-range");
  EXPECT_EQ(run("entero n, v[3];", "v[3] := 1 / n;"), "!index-range");
  EXPECT_EQ(run("entero v[3];", "leer(v[3]);"), "!index-range");
  EXPECT_EQ(run("entero n;", "n := 255; escribir(caraent(entacar(n)), entacar(n + 1));"),
            "255!character-range");
  EXPECT_EQ(run("entero n;", "escribir(entacar(n - 1));"), "!character-range");
}

TEST_P(OnEachMachine, WritesBytesAsTheyAre) {
  EXPECT_EQ(run("caracter c;", R"(escribir("a\n\t\r\q\\n", "\", "ñ", "", ";^", c, true, 1 > 2);)"),
            std::string("a\n\t\r\\q\\\n\\ñ;^") + '\0' + "TrueFalse");
}

TEST_P(OnEachMachine, ReadsIntegersAndLeavesTheNextByte) {
  const std::string reader = "leer(n, c); escribir(n, \"/\", caraent(c));";
  const auto read = [&](const std::string& input) {
    return run("entero n; caracter c;", reader, input);
  };
  EXPECT_EQ(read(" \t\n +010x\n"), "10/120");
  EXPECT_EQ(read("-32768\n"), "-32768/10");
  EXPECT_EQ(read("32767 \n"), "32767/32");
  for (const std::string input : {"32768\n", "-32769\n", "999999999999\n", "- 1\n", "x\n"}) {
    EXPECT_EQ(read(input), "!bad-input") << input;
  }
  EXPECT_EQ(read(" \n"), "!end-of-input");
  EXPECT_EQ(run("caracter c;", "leer(c, c, c);", "a\n"), "!end-of-input");
}

TEST_P(OnEachMachine, ReadsItemsOneByOneAndBooleansAsIntegers) {
  EXPECT_EQ(run("entero i; booleano v[3];",
                "leer(i, v[i], (v[0])); escribir(v[2] = true, v[2] and true, v[0]);", "2 -6 0\n"),
            "TrueTrueFalse");
}

TEST_P(OnEachMachine, ValVectorsAreCopiesAndRefOnesAliases) {
  for (const std::string last : {"2", "31", "32", "499"}) {
    const std::string length = "[" + std::to_string(std::stoi(last) + 1) + "]";
    const std::string declarations =
        "entero v" + length + ", w" + length + ";\naccion q(val entero a" + length + ", n, b" +
        length + "; ref entero r" + length +
        ");\n  accion dentro; principio r := b; escribir(a[0], a[" + last + "], v[" + last +
        "]); fin\nprincipio r[0] := 9; dentro; si n > 0 ent q(r, n - 1, a, r); fsi fin";
    EXPECT_EQ(run(declarations, "v[0] := 1; v[" + last + "] := 2; w[0] := 3; w[" + last +
                                    "] := 4; q(v, 1, (w), v); w := v; escribir(w[0]);"),
              "1243421")
        << length;
  }
}

TEST_P(OnEachMachine, EndlessRecursionStops) {
  EXPECT_THAT(run("accion q; principio q; escribir(1); fin", "q;"),
              ::testing::AnyOf("!pcode-memory-full", "!stack-overflow"));
}

TEST(Running, TheLongestVectorCompilesAndFailsOnlyPastMemory) {
  const std::string text = program("entero i, v[32767];", "leer(i); v[i] := 5; escribir(v[i]);");
  EXPECT_EQ(Checked("minileng", text).run("32763"), "5");
  EXPECT_EQ(Checked("minileng", text).run("32764"), "!pcode-memory-full");
}

TEST(Running, LongChainsNeedNoDeepStack) {
  const std::string sum = "n" + repeated(" + n - n", 50'000);
  const std::string signs = repeated("-", 100'001) + "n";
  const std::string nested = repeated("(", 900) + "n" + repeated(")", 900);
  EXPECT_EQ(Checked("minileng", program("entero n;", "n := 1; escribir(" + sum + ", " + signs +
                                                         ", " + nested + ");"))
                .run(),
            "1-11");
}

}  // namespace
}  // namespace pasqal::test_support
