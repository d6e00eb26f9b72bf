#include <map>

#include "ajs/programs.h"

namespace pasqal::test_support {
namespace {

// By extension.
std::map<std::string, std::string> files_of(const std::string& text) {
  Checked checked("ajs", text);
  std::map<std::string, std::string> files;
  for (const auto& [extension, bytes] : checked.compilation().build().artifacts) {
    files[extension] = bytes;
    EXPECT_TRUE(checked.compilation().language().resembles_output(extension, bytes)) << bytes;
  }
  return files;
}

TEST(AjsTokenFile, HasTheKindAndValueOfEachToken) {
  EXPECT_EQ(files_of("let x = 0xFF <= 1e-1; // no\n' ' \"this is\" tr -2147483648").at(".token"),
            "LET let\nID x\n= =\nINTEGER 255\n<= <=\nREAL 0.1\n; ;\nCHAR  \nSTRING this is\nTR "
            "tr\n- -\n");
  EXPECT_EQ(files_of("-2147483648;").at(".token"), "- -\nINTEGER 2147483648\n; ;\n");
}

TEST(AjsTokenFile, IsAllThatASourceWithErrorsGives) {
  EXPECT_THAT(files_of("let a = 089 # ;"),
              ElementsAre(::testing::Pair(".token", "LET let\nID a\n= =\n; ;\n")));
}

const std::string kDeclarations = R"(type B = { n: int, "in side": { c: character } };
let a = 1.5, unset: B;
function f(n: int, b: B): float { return n; }
type A = { b: B };
let b: B = { n: 1, "in side": { c: 'c' } };
let copy = b, none;
)";

TEST(AjsTables, HaveValuesIfNothingBranches) {
  const auto files = files_of(kDeclarations);
  EXPECT_EQ(files.at(".symbol"),
            "a: float = 1.5\nfunction f(n: int, b: B): float\nnone: null = null\n");
  EXPECT_EQ(files.at(".register"), R"(type B = { n: int, "in side": { c: character } }
unset: B = null
type A = { b: B }
b: B = { n: 1, "in side": { c: 'c' } }
copy: B = { n: 1, "in side": { c: 'c' } }
)");
}

TEST(AjsTables, HaveSetsOfTypesOtherwise) {
  const auto files =
      files_of(kDeclarations + "if (fl) { let x: A = { b: b }; copy = x; a = 'a'; none = b; }");
  EXPECT_EQ(files.at(".symbol"),
            "a: character|float\nfunction f(n: int, b: B): float\nnone: null|B\n");
  EXPECT_EQ(files.at(".register"), R"(type B = { n: int, "in side": { c: character } }
unset: B
type A = { b: B }
b: B
copy: B|A
)");
  EXPECT_EQ(files_of("let a = 1 / 0;").at(".symbol"), "a: int\n");
  EXPECT_EQ(files_of(kPoint + "let g; function f(): int { g = 1; return 1; } f();").at(".symbol"),
            "g: null|boolean|character|int|float|P\nfunction f(): int\n");
}

TEST(AjsQuadruples, NeitherFoldNorConvertNorShortCircuit) {
  EXPECT_EQ(files_of("let z; let a, b = 2 * 'a' - -.5; z = !tr || a < 0x10; z = null;").at(".out"),
            R"((*, 2, 'a', t1)
(-, 0.5, , t2)
(-, t1, t2, t3)
(=, t3, , a)
(=, t3, , b)
(!, true, , t4)
(<, a, 16, t5)
(||, t4, t5, t6)
(=, t6, , z)
(=, null, , z)
)");
}

TEST(AjsQuadruples, ReserveThreeLabelsForEachConstruct) {
  EXPECT_EQ(files_of("let n = 2; while (n > 0) { if (fl) { n = 1; } else { n = 0; } } if (tr) { }")
                .at(".out"),
            R"((=, 2, , n)
(label, L2, , )
(>, n, 0, t1)
(gotoc, t1, L1, )
(goto, L0, , )
(label, L1, , )
(gotoc, false, L4, )
(goto, L5, , )
(label, L4, , )
(=, 1, , n)
(goto, L3, , )
(label, L5, , )
(=, 0, , n)
(label, L3, , )
(goto, L2, , )
(label, L0, , )
(gotoc, true, L7, )
(goto, L8, , )
(label, L7, , )
(goto, L6, , )
(label, L8, , )
(label, L6, , )
)");
}

TEST(AjsQuadruples, SpellOutObjectsAndPutFunctionsLast) {
  EXPECT_EQ(files_of(R"(type B = { n: int, "a b": { c: int } };
function f(b: B, n: int): B { return { n: n + 1, "a b": b["a b"] }; }
let b: B = { "a b": { c: 1 }, n: 2 };
b["n"] = f({ n: 3, "a b": { c: b.n } }, 4).n;)")
                .at(".out"),
            R"((=, 1, , b["a b"].c)
(=, 2, , b.n)
(=, 3, , t1.n)
(=, b.n, , t1["a b"].c)
(param, t1, , )
(param, 4, , )
(call, f, 2, t2)
(=, t2.n, , b.n)
(function, f, , )
(+, n, 1, t3)
(=, t3, , t4.n)
(=, b["a b"], , t4["a b"])
(return, t4, , )
)");
}

}  // namespace
}  // namespace pasqal::test_support
