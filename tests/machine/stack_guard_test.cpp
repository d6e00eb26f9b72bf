#include <gmock/gmock.h>

#include "machine/run_assembly.h"

namespace pasqal::ens2001::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

TEST(StackGuard, StopsARunawayRecursionBeforeItTouchesTheProgram) {
  const Ran ran = run_assembly("CALL /f\nf: CALL /f\nv: RES 10");
  EXPECT_THAT(ran.findings, ElementsAre("2:stack-overflow"));
  EXPECT_EQ(ran.result.fault->related.size(), 65536U - 14);
}

TEST(StackGuard, StopsAFrameThatTakesInOrLeapsOverTheProgram) {
  for (const std::string size : {"100", "30000", "40000"}) {
    const Ran ran = run_assembly("f: SUB .SP,#" + size + "\nMOVE .A,.SP\nBR /f\nRES 26000");
    EXPECT_THAT(ran.findings, ElementsAre("2:stack-overflow")) << size;
  }
  EXPECT_THAT(run_assembly("f: DEC .SP\nBR /f").findings, ElementsAre("1:stack-overflow"));
  EXPECT_THAT(run_assembly("f: ADD .SP,#-9\nMOVE .A,.SP\nBR /f").findings,
              ElementsAre("2:stack-overflow"));
}

TEST(StackGuard, StopsAStackOfTheProgramsOwnAtTheCode) {
  EXPECT_THAT(run_assembly("MOVE #top,.SP\nf: CALL /f\nRES 50\ntop: RES 1").findings,
              ElementsAre("2:stack-overflow"));
}

TEST(StackGuard, LetsAProgramPutItsStackWhereItLikes) {
  const std::string work =
      "\nPUSH #4\nCALL /f\nPOP .R0\nWRINT .R0\nHALT\n"
      "f: SUB .SP,#2\nMOVE .A,.SP\nADD .SP,#2\nMOVE .A,.SP\nRET\n";
  const std::vector<std::pair<std::string, std::string>> layouts{
      {"MOVE #top,.SP", "RES 20\ntop: RES 1"},
      {"MOVE #top,.SP", "RES 20\ntop: NOP"},
      {"MOVE #top,.SP", "RES 20\ntop: END"},
      {"MOVE #top,.SP", "DATA 0,0,0,0,0\ntop: DATA 0"},
      {"ADD #base,#19\nMOVE .A,.SP", "base: RES 20"},
      {"MOVE #base,.IX\nADD .IX,#19\nMOVE .A,.SP", "base: RES 20"},
      {"MOVE #0,.SP", ""},
      {"MOVE #500,.SP", "ORG 1000\nDATA 1,2,3"},
      {"", "ORG 65000\nRES 535"},
      {"ORG 50000", ""},
      {"ORG 50000\nRES 20", ""},
  };
  for (const auto& [before, after] : layouts) {
    const Ran ran = run_assembly(std::string(before).append(work).append(after));
    EXPECT_EQ(ran.output, "4") << before << " ... " << after;
    EXPECT_THAT(ran.findings, IsEmpty()) << before << " ... " << after;
  }
}

TEST(StackGuard, LetsAProgramPopMoreThanItPushed) {
  EXPECT_THAT(run_assembly("ADD .SP,#3\nMOVE .A,.SP\nPOP .R0\nHALT").findings, IsEmpty());
}

}  // namespace
}  // namespace pasqal::ens2001::testing
