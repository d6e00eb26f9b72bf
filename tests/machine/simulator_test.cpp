#include "ens2001/machine/simulator.h"

#include <gmock/gmock.h>

#include "machine/run_assembly.h"

namespace pasqal::ens2001::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

Stop simulate_text(const std::string& text, const RunContext& context) {
  return simulate(assemble(SourceText(text)).image, context);
}

TEST(Simulator, SeesWritesToEveryWordOfAnInstructionThatHasRun) {
  // Each round patches one word of `MOVE #1,.R1`, which is at address 2.
  const Ran ran = run_assembly(R"(BR /main
      f: MOVE #1,.R1
         WRINT .R1
         WRINT .R2
         RET
      main: CALL /f
         INC /3
         CALL /f
         MOVE #2,/4
         MOVE #7,.R1
         CALL /f
         MOVE #64,/2
         CALL /f
         WRINT #9)");
  EXPECT_EQ(ran.output, "102072");
  EXPECT_THAT(ran.findings, IsEmpty());
}

TEST(Simulator, SeesCodeThatWasPushedOrRead) {
  const Ran pushed = run_assembly(R"(f: WRINT #1
      MOVE #1,.SP
      PUSH #5
      BR /f)",
                                  "", 5);
  EXPECT_EQ(pushed.output, "15");
  EXPECT_EQ(run_assembly("again: WRINT #1\nINSTR /again\nBR /again", "@\n").output, "1");
}

TEST(Simulator, WritesAnOperandAfterTheFlags) {
  EXPECT_EQ(run_assembly("MOVE #64,.SR\nDEC .SR\nWRINT .SR\nHALT").output, "63");
  EXPECT_EQ(run_assembly("MOVE #32,.SR\nADD #1,#2\nWRINT .SR\nHALT").output, "32");
  EXPECT_EQ(run_assembly("ORG 99\nMOVE #900,.SR\nINC [.SR]\nWRINT /8\nHALT").output, "1");
}

TEST(Simulator, RefusesModesAndRegistersThatDoNotExist) {
  for (const std::string words : {"137,5,6", "8,64", "128", "2256,4096", "2296,768"}) {
    EXPECT_THAT(run_assembly("DATA " + words).findings, ElementsAre("1:ens-bad-instruction"));
  }
}

TEST(Simulator, ReadsIntegersAsTheOriginalDoes) {
  const std::string echo = "ININT .A\nWRINT .A\nHALT";
  EXPECT_EQ(run_assembly(echo, "4294967297\n").output, "1");
  EXPECT_EQ(run_assembly(echo, "4294967295\n").output, "0");
  EXPECT_EQ(run_assembly(echo, "99999999999999999999\n").output, "0");
  EXPECT_EQ(run_assembly(echo, "0X1\n").output, "0");
  EXPECT_EQ(run_assembly(echo, "-0x5\n").output, "0");
  EXPECT_EQ(run_assembly(echo, "-7").output, "-7");
  EXPECT_THAT(run_assembly(echo, "12\r\n").findings, IsEmpty());
  EXPECT_THAT(run_assembly(echo, "12 34\n").findings, ElementsAre("1:ens-ignored-input"));
}

TEST(Simulator, WarnsOnceOfInputDefects) {
  const std::string reads = "INSTR /100\nININT .A\nWRINT .A\nININT .A\nWRINT .A\nHALT";
  const Ran long_line = run_assembly(reads, std::string(255, 'x') + "42\n7\n");
  EXPECT_EQ(long_line.output, "427");
  EXPECT_THAT(long_line.findings, ElementsAre("1:ens-long-input"));
  EXPECT_THAT(run_assembly(reads, "\n1\n2\n").findings, ElementsAre("2:ens-input-ended"));
}

TEST(Simulator, TakesExactlyTheStepsThatItIsAllowed) {
  EXPECT_THAT(run_assembly("NOP\nNOP\nHALT", "", 3).findings, IsEmpty());
  EXPECT_THAT(run_assembly("NOP\nNOP\nHALT", "", 2).findings, ElementsAre("3:step-limit"));
  EXPECT_EQ(run_assembly("x: BR /x", "", 3'000'001).result.steps, 3'000'001U);
}

class Streams : public ::testing::Test {
 protected:
  std::istringstream in_;
  std::ostringstream out_;
  RunContext context_{in_, out_};
};

TEST_F(Streams, CtrlCStopsAnEndlessLoop) {
  const std::atomic<bool> interrupted = true;
  context_.interrupted = &interrupted;
  EXPECT_EQ(simulate_text("x: BR /x", context_).reason, StopReason::Interrupted);
}

TEST_F(Streams, LostOutputStopsTheRun) {
  out_.setstate(std::ios::badbit);
  const Stop stop = simulate_text("x: WRINT #1\nBR /x", context_);
  EXPECT_EQ(describe_fault(stop, [](Word) { return Span{}; }).kind->code, "ens-output-failed");
}

TEST_F(Streams, APromptIsShownBeforeTheRead) {
  in_.str("1 2\n");
  std::string shown;
  context_.warn = [&](const Diagnostic&) { shown = out_.str(); };
  simulate_text("WRCHAR #63\nININT .A\nWRCHAR #33\nHALT", context_);
  EXPECT_EQ(shown, "?");
}

TEST_F(Streams, TheTraceShowsEachInstructionAndItsChanges) {
  std::ostringstream trace;
  context_.trace = &trace;
  simulate_text("SUB #1,#2\nCALL /f\nHALT\nf: MOVE .A,#-1[.IX]\nNOP\nHALT", context_);
  EXPECT_EQ(trace.str(),
            "    0  SUB #1,#2                A=-1 SR=-C--S-\n"
            "    3  CALL /6                  SP=65534 [65535]=5 PC=6\n"
            "    6  MOVE .A,#-1[.IX]         [65535]=-1\n"
            "    8  NOP\n"
            "    9  HALT                     SR=-C--SH\n");
}

TEST_F(Streams, AStopListsOnlyTheCallsStillOpen) {
  const Stop stop = simulate_text(R"(CALL /left
      back: CALL /outer
      left: POP .R0
         BR /back
      outer: CALL /done
         CALL /inner
      done: RET
      inner: DIV #1,#0)",
                                  context_);
  EXPECT_EQ(stop.reason, StopReason::DivisionByZero);
  EXPECT_EQ(stop.pc, 13);
  EXPECT_THAT(stop.calls, ElementsAre(10, 2));
  EXPECT_EQ(stop.value_of(Register::SP), 65533);
}

}  // namespace
}  // namespace pasqal::ens2001::testing
