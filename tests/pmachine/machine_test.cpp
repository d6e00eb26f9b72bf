#include <gmock/gmock.h>

#include <algorithm>
#include <sstream>

#include "pcode/pmachine/code_format.h"

namespace pasqal::pmachine {
namespace {

using ::testing::EndsWith;

// `|` stands for a line break. Gives the output, then `!code` for a fault or `line:code` for each
// error in loading.
std::string run(std::string text, const std::string& input = "", std::ostream* trace = nullptr) {
  std::ranges::replace(text, '|', '\n');
  const SourceText file(code_format().text_of(text));
  std::istringstream in(input);
  std::ostringstream out;
  const RunResult result = code_format().run(file, {in, out, trace, 10'000'000});
  for (const Diagnostic& error : result.load_errors) {
    out << file.line_of(error.span.begin) << ':' << error.kind->code << ' ';
  }
  if (result.fault) {
    out << '!' << result.fault->kind->code;
  }
  return out.str();
}

std::string apply_to(int x, int y, const std::string& mnemonics) {
  std::istringstream words(mnemonics);
  std::string code;
  for (std::string word; words >> word;) {
    code += "STC " + std::to_string(x) + "|STC " + std::to_string(y) + "|" + word +
            "|WRT 1|STC 32|WRT 0|";
  }
  return run(code + "LVP");
}

TEST(PMachine, ComputesAndCompares) {
  EXPECT_EQ(apply_to(-17, 5, "PLUS SBT TMS DIV MOD NGI"), "-12 -22 -85 -3 -2 -5 ");
  EXPECT_EQ(apply_to(-1, 1, "EQ NEQ LT LTE GT GTE"), "0 1 1 1 0 0 ");
  EXPECT_EQ(apply_to(1, 1, "EQ NEQ LT LTE GT GTE"), "1 0 0 1 0 1 ");
  EXPECT_EQ(apply_to(2, 4, "AND OR NGB DUP POP SWP NOP"), "1 1 0 4 2 2 4 ");
  EXPECT_EQ(apply_to(2, 0, "AND OR NGB MOD"), "0 1 1 !division-by-zero");
  EXPECT_EQ(apply_to(-32768, -1, "MOD DIV"), "0 !integer-overflow");
  EXPECT_EQ(apply_to(0, -32768, "PLUS NGI"), "-32768 !integer-overflow");
}

TEST(PMachine, JumpsOnAnyValueButZeroAndToIndices) {
  EXPECT_EQ(run("STC 7|JMT 4|STC 1|WRT 1|STC 7|JMF 8|STC 321|WRT 0|LVP"), "A");
}

TEST(PMachine, ReadsCharactersAndIntegers) {
  const std::string code = "SRF 0 3|RD 1|SRF 0 4|RD 0|SRF 0 3|DRF|WRT 1|SRF 0 4|DRF|WRT 1|LVP";
  EXPECT_EQ(run(code, " 010\xE9"), "10233");
  EXPECT_EQ(run(code, "10"), "!end-of-input");
}

TEST(PMachine, ACallSavesTheDisplayBelowItsLinks) {
  // The frames are at 6 and 12; the second call takes the first frame off the display.
  EXPECT_EQ(run("ENP m|a: OSF 4 1 b|SRF 0 0|WRT 1|CSF|"
                "b: SRF 0 -1|DRF|WRT 1|SRF 0 0|DRF|WRT 1|SRF 0 1|DRF|WRT 1|SRF 0 2|DRF|WRT 1|"
                "SRF 1 0|WRT 1|SRF 0 0|WRT 1|CSF|m: OSF 5 0 a|LVP"),
            "66120126");
}

TEST(PMachine, SurvivesCodeThatBreaksItsFrames) {
  EXPECT_EQ(run("OSF 3 0 a|LVP|a: SRF 0 2|STC -5|ASG|CSF"), "!pcode-outside-code");
  EXPECT_EQ(run("OSF 3 0 a|LVP|a: SRF 0 1|STC 99|ASG|CSF"), "!pcode-bad-address");
  EXPECT_EQ(run("a: OSF -1 0 a"), "!pcode-memory-full");
  EXPECT_EQ(run("OSF 3 2 0"), "!pcode-bad-level");
  EXPECT_EQ(run("SRF 0 2147483647"), "!pcode-bad-address");
  EXPECT_EQ(run("a: JMP a"), "!step-limit");
  EXPECT_EQ(run(""), "!pcode-outside-code");
}

TEST(PMachine, TracesTheStackAndEachStore) {
  std::ostringstream trace;
  run("SRF 0 3|STC 7|ASG|LVP", "", &trace);
  EXPECT_EQ(trace.str(),
            "    0  SRF 0 3         [3]\n"
            "    1  STC 7           [3 7]\n"
            "    2  ASG             []  M[3]=7\n"
            "    3  LVP             []\n");
}

TEST(Loader, TakesTheTextAsEditorsSaveIt) {
  EXPECT_EQ(run("\xEF\xBB\xBF; \xE9: x\r|enp b\r|B: LVP\r|a:\r|b:stc\t-4;c\r|Wrt 1\rLVP\r|z:\x1A"),
            "-4");
  std::string utf16 = "\xFF\xFE";  // What PowerShell makes of `compiler > x.code`.
  for (const char each : std::string("STC 7\r\nWRT 1\r\nLVP\r\n")) {
    utf16 += {each, '\0'};
  }
  EXPECT_EQ(run(utf16), "7");
}

TEST(Loader, ListsEveryErrorByLineAndRunsNothing) {
  EXPECT_EQ(run("STC 1|WRT 1|JMP x|STC 32768|LVP 0|STC +1|JMP x"),
            "3:pcode-undefined-label 4:pcode-bad-operand 5:pcode-operand-count "
            "6:pcode-bad-operand ");
  std::string junk;
  for (int line = 0; line < 500; ++line) {
    junk += "?|";
  }
  EXPECT_THAT(run(junk), EndsWith("100:pcode-unknown-instruction 101:pcode-too-many-errors "));
}

TEST(Explanations, HoldForTheirExamples) {
  for (const auto& [kind, wrong, right, sketch] : code_format().explanations()) {
    if (!sketch) {
      EXPECT_THAT(run(std::string(wrong)), ::testing::HasSubstr(std::string(kind->code)));
    }
    EXPECT_THAT(run(std::string(right)), ::testing::Not(::testing::HasSubstr("pcode-"))) << right;
  }
}

}  // namespace
}  // namespace pasqal::pmachine
