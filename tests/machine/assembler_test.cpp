#include "ens2001/machine/assembler.h"

#include <gmock/gmock.h>

#include "machine/run_assembly.h"

namespace pasqal::ens2001::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;
using namespace std::string_literals;

std::vector<Word> first_words(const std::string& text, std::size_t count) {
  const Assembly assembly = assemble(SourceText(text));
  EXPECT_FALSE(has_errors(assembly.diagnostics)) << text;
  std::vector<Word> words = assembly.image.memory;
  words.resize(count);
  return words;
}

std::vector<std::string> findings(const std::string& text) {
  const SourceText file(text);
  std::vector<std::string> found;
  for (const Diagnostic& diagnostic : assembly_format().check(file)) {
    found.push_back(finding(file, diagnostic));
  }
  return found;
}

std::string repeated(const std::string& text, int times) {
  std::string result;
  for (int count = 0; count < times; ++count) {
    result += text;
  }
  return result;
}

TEST(Assembler, MapsLabelsAndLinesAndCountsWords) {
  const Assembly assembly = assemble(SourceText("; x\nMOVE #5,.R2\nORG 10\nv: RES 4\nDATA \"a\""));
  EXPECT_EQ(assembly.words, 9U);
  EXPECT_EQ(assembly.labels.at("v"), 10);
  EXPECT_EQ(assembly.lines[2], 2U);
  EXPECT_EQ(assembly.lines[3], 0U);
  EXPECT_EQ(assembly.lines[13], 4U);
}

TEST(Assembler, PutsTheStackInTheLargerGap) {
  const auto stack_of = [](const char* text) {
    return assemble(SourceText(text)).image.stack_pointer;
  };
  EXPECT_EQ(stack_of("HALT\nORG 65000"), 65535);
  EXPECT_EQ(stack_of("ORG 40000\nHALT"), 39999);
  // Of a reserved block, only the last word counts as assembled.
  EXPECT_EQ(stack_of("ORG 40000\nRES 10\nHALT"), 40008);
}

TEST(Assembler, PutsANamedOffsetInTheWrongByteAfterAWideOperand) {
  EXPECT_THAT(first_words("k: EQU 3\nMOVE #1,#k[.IX]\nMOVE .R1,#k[.IX]", 5),
              ElementsAre(141, 1, 768, 149, 259));
}

TEST(Assembler, StopsStoringDataAtASlipButStillChecksTheLine) {
  EXPECT_THAT(first_words("DATA ,1\nDATA 2,,3\nDATA 4-5\nDATA 6,\"open\nDATA 7 8,", 5),
              ElementsAre(2, 4, 6, 7, 0));
  EXPECT_THAT(findings("DATA 1 99999"), ElementsAre("1:ens-dropped-data", "1:ens-number-range"));
  EXPECT_THAT(findings("DATA 1,"), ElementsAre("1:ens-bad-data"));
}

TEST(Assembler, EndsStringsAsTheOriginalDoes) {
  EXPECT_THAT(first_words("DATA \"a\\\",2", 4), ElementsAre('a', 0, 0, 2));
  EXPECT_THAT(first_words("DATA \"a\0b\",2"s, 3), ElementsAre('a', 0, 2));
}

TEST(Assembler, ChecksOnlyTheLow32BitsOfANumber) {
  EXPECT_THAT(first_words("DATA 4294967297,99999999999999999999,0x100000002", 3),
              ElementsAre(1, 65535, 2));
  EXPECT_THAT(findings("DATA 0xFFFFFFFF"), ElementsAre("1:ens-number-range"));
}

TEST(Assembler, LetsABareEquRedefineTheNameLastMentioned) {
  EXPECT_THAT(first_words("a: DATA 1\nb: DATA 2\nWRINT #a\nEQU 5", 4), ElementsAre(1, 2, 2248, 5));
}

TEST(Assembler, RefusesALabelBeyondMemory) {
  EXPECT_THAT(findings("BR /x\nORG 65535\nDATA 1\nx:"), ElementsAre("1:ens-outside-memory"));
}

TEST(Assembler, RunsFilesAsEditorsSaveThemWithOneWarning) {
  for (const char* text : {"WRINT #1\r\nWRINT #2\r\nHALT\r\n", "WRINT #1\rWRINT #2\rHALT\r",
                           "\xEF\xBB\xBFWRINT #1\r\nWRINT #2\nHALT", "WRINT #12\nHALT\n\x1A"}) {
    const Ran ran = run_assembly(text);
    EXPECT_EQ(ran.output, "12") << text;
    EXPECT_THAT(ran.findings, ElementsAre(::testing::EndsWith("ens-file-format"))) << text;
  }
  EXPECT_THAT(findings("; a comment may end in CR\r\nHALT\n"), IsEmpty());
  EXPECT_THAT(findings("\xFF\xFEN\0O\0P\0"s), ElementsAre("1:ens-utf16"));
}

TEST(Assembler, RefusesWhatWouldCrashTheOriginal) {
  EXPECT_THAT(findings("DATA 1" + repeated(",1", 1001)), IsEmpty());
  EXPECT_THAT(findings("DATA 1" + repeated(",1", 1002)), ElementsAre("1:ens-long-data"));
  EXPECT_THAT(findings("RES " + repeated("(", 100000)), ElementsAre("1:ens-deep-expression"));
}

TEST(Assembler, CapsItsErrors) {
  for (const char* line : {"JMP /0\n", "BR /nowhere\n"}) {
    const std::vector<std::string> found = findings(repeated(line, 5000));
    EXPECT_EQ(found.size(), 1001U);
    EXPECT_EQ(found.back(), "1001:ens-too-many-errors");
  }
}

TEST(Assembler, DoesNotBlameTheUsersOfALabelOnABrokenLine) {
  EXPECT_THAT(findings("BR /x\nx: JMP /0\nRES (1\nHALT"),
              ElementsAre("2:ens-unknown-instruction", "3:ens-bad-expression"));
}

}  // namespace
}  // namespace pasqal::ens2001::testing
