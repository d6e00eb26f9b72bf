#include <sstream>

#include "minileng/programs.h"
#include "views/views.h"

namespace pasqal::test_support {
namespace {

// On one line, without comments.
std::string pcode(const std::string& declarations, const std::string& statements) {
  Checked checked("minileng", program(declarations, statements));
  std::istringstream lines(checked.compilation().build().artifacts.at(0).bytes);
  std::string code;
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line.substr(0, line.find(';')));
    for (std::string word; words >> word;) {
      code += (code.empty() ? "" : " ") + word;
    }
  }
  return code;
}

TEST(Pcode, ALoopTestsAtTheBottom) {
  EXPECT_EQ(pcode("entero n;", "mq n > 0 leer(n); fmq"),
            "ENP L2 L2: JMP L0 L1: SRF 0 3 RD 1 L0: SRF 0 3 DRF STC 0 GT JMT L1 LVP");
}

TEST(Pcode, ASelectionJumpsOverItsAlternativeOnlyIfItHasOne) {
  EXPECT_EQ(pcode("booleano b;", "si b ent escribir(1); fsi"),
            "ENP L1 L1: SRF 0 3 DRF JMF L0 STC 1 WRT 1 L0: LVP");
  EXPECT_EQ(pcode("booleano b;", "si b ent escribir(1); si_no escribir(\"a\"); fsi"),
            "ENP L2 L2: SRF 0 3 DRF JMF L0 STC 1 WRT 1 JMP L1 L0: STC 97 WRT 0 L1: LVP");
}

TEST(Pcode, ConstantsAreFoldedUnlessTheyTrap) {
  EXPECT_EQ(pcode("entero n;", "n := n + -(2 + 3) * caraent(entacar(4));"),
            "ENP L0 L0: SRF 0 3 SRF 0 3 DRF STC -20 PLUS ASG LVP");
  EXPECT_EQ(pcode("", "escribir(2 * 3 / (1 - 1));"), "ENP L0 L0: STC 6 STC 0 DIV WRT 1 LVP");
  EXPECT_EQ(pcode("", "escribir(1 < 2);"), pcode("", "escribir(\"True\");"));
}

TEST(Pcode, DeadBranchesAreDropped) {
  EXPECT_EQ(pcode("",
                  "mq false escribir(1); fmq si 1 = 2 ent escribir(2); si_no escribir(3); fsi "
                  "si true ent escribir(4); si_no escribir(5); fsi"),
            "ENP L0 L0: STC 3 WRT 1 STC 4 WRT 1 LVP");
}

TEST(Pcode, AConstantIndexIsAddedOnlyToAReference) {
  EXPECT_EQ(pcode("entero v[5]; accion q(ref entero r[5]); principio r[2] := v[4]; fin", "q(v);"),
            "ENP L1 L0: SRF 0 3 ASGI SRF 0 3 DRF STC 2 PLUS SRF 1 7 DRF ASG CSF "
            "L1: SRF 0 3 OSF 8 0 L0 LVP");
}

TEST(Pcode, ArgumentsArePushedInOrderAndStoredInReverse) {
  EXPECT_EQ(pcode("entero v[2]; accion q(val entero a[2], n); principio q(a, n); fin", "q(v, 9);"),
            "ENP L1 L0: SRF 0 5 ASGI SRF 0 4 ASGI SRF 0 3 ASGI "
            "SRF 0 3 DRF SRF 0 4 DRF SRF 0 5 DRF OSF 6 1 L0 CSF "
            "L1: SRF 0 3 DRF SRF 0 4 DRF STC 9 OSF 5 0 L0 LVP");
}

const std::string kTwoActions = program(
    "entero total;\n"
    "accion uno(val entero n); principio total := total + n; fin\n"
    "accion dos; entero local; principio local := 2; uno(local); fin",
    "dos; escribir(total);");

TEST(Caching, AnEditRecompilesOnlyWhatDependsOnIt) {
  for (const std::string target : {"pmachine", "ens2001"}) {
    SCOPED_TRACE(target);
    Checked checked("minileng", kTwoActions, {.target = target});
    EXPECT_EQ(checked.run(), "2");
    EXPECT_THAT(checked.edit("total := total + n;", "si n > 0 ent total := n * 3; fsi"),
                ElementsAre("p.uno: body edited"));
    EXPECT_THAT(checked.edit("accion dos", "% nota\naccion dos"), IsEmpty());
    EXPECT_THAT(checked.edit("entero total", "entero antes[9], total"),
                ElementsAre("p: declarations edited"));
    EXPECT_THAT(checked.edit("val entero n", "ref entero n"),
                ElementsAre("p.uno: header edited", "p.dos: `uno` changed"));
    EXPECT_EQ(checked.run(), "6");
  }
}

TEST(Views, ShowSymbolsTokenCountsAndCodeInTheLanguagesTerms) {
  Checked checked("minileng", kTwoActions);
  const auto show = [&](views::View view) {
    return views::render_view(checked.compilation(), {view});
  };
  EXPECT_THAT(show(views::View::Symbols), ::testing::ContainsRegex("action +\\(val entero n\\)"));
  EXPECT_THAT(show(views::View::Symbols),
              ::testing::ContainsRegex("total +variable +entero +1 +3"));
  EXPECT_THAT(show(views::View::Counts), ::testing::ContainsRegex("keyword +principio +3\n"));
  EXPECT_THAT(show(views::View::Assembly), HasSubstr("\tOSF 4 1 L0    ; p.uno\n"));
}

}  // namespace
}  // namespace pasqal::test_support
