#include "pcode/calc/bytecode.h"

#include <gmock/gmock.h>

#include <set>
#include <sstream>

#include "lang/every_language.h"
#include "pcode/calc/bytecode_format.h"

namespace pasqal::pcode::calc {
namespace {

using namespace std::string_literals;
using ::testing::HasSubstr;
using ::testing::StartsWith;

std::string sample(const std::string& extension) {
  return test_support::read_file(PASQAL_SOURCE_DIR "/tests/calc/version1" + extension);
}

// The code and the message; empty if it loads.
std::string refusal_of(const std::string& file) {
  const std::vector<Diagnostic> errors = bytecode_format().check(SourceText(file));
  return errors.empty()
             ? ""
             : std::string(errors[0].kind->code) + ": " + errors[0].message().in(Locale::English);
}

std::string file_of(std::vector<Instruction> code) {
  const std::vector<Position> positions(code.size());
  return encode({{ValueType::Int}, std::move(code)}, positions);
}

TEST(Bytecode, AVersion1FileRunsAndFailsAtItsSourcePosition) {
  std::istringstream input("3 2.5");
  std::ostringstream output;
  const RunResult result = bytecode_format().run(SourceText(sample(".pbc")), {input, output});
  EXPECT_EQ(output.str(), "10.501000000000001\n3\n1\n2\n");
  const Diagnostic fault = result.fault.value_or(Diagnostic());
  ASSERT_EQ(fault.position, (Position{9, 7}));
  EXPECT_EQ(fault.kind->code, "division-by-zero");
}

TEST(Bytecode, TheVersion1FileHasEveryOpcodeAndIsWhatItsSourceGives) {
  const auto loaded = std::get<Bytecode>(decode(sample(".pbc")));
  std::set<Opcode> opcodes;
  for (const Instruction& instruction : loaded.program.code) {
    opcodes.insert(instruction.opcode);
  }
  EXPECT_EQ(opcodes.size(), kOpcodes.size());
  test_support::Checked source("calc", sample(".calc"));
  EXPECT_EQ(source.compilation().build().artifacts.at(0).bytes, sample(".pbc"));
}

TEST(Bytecode, EveryTruncationAndEveryFlippedBitIsRefused) {
  const std::string file = sample(".pbc");
  ASSERT_EQ(refusal_of(file), "");
  for (std::size_t index = 0; index < file.size(); ++index) {
    EXPECT_THAT(refusal_of(file.substr(0, index)), HasSubstr("ends too soon")) << index;
    for (int bit = 0; bit < 8; ++bit) {
      std::string damaged = file;
      damaged[index] = static_cast<char>(damaged[index] ^ (1 << bit));
      EXPECT_THAT(refusal_of(damaged), StartsWith("pbc-")) << index;
    }
  }
  EXPECT_THAT(refusal_of(file + '\n'), HasSubstr("after its end"));
}

TEST(Bytecode, OtherFilesAndVersionsAreNamed) {
  EXPECT_THAT(refusal_of(sample(".calc")), StartsWith("pbc-foreign"));
  EXPECT_THAT(refusal_of(sample(".pbc").replace(kMagic.size(), 1, "\2")),
              StartsWith("pbc-version: this bytecode is of version 2"));
}

TEST(Bytecode, ARightChecksumExcusesNoBadNumber) {
  EXPECT_THAT(refusal_of(seal("\xFF\xFF\xFF\xFF\x0F")), HasSubstr("ends too soon"));
  for (const std::string& body : {"\xFF\xFF\xFF\xFF\xFF\1"s, "\1\2\0"s, "\0\1\x18\1\1"s}) {
    EXPECT_THAT(refusal_of(seal(body)), HasSubstr("out of range"));
  }
}

TEST(Bytecode, UnsoundCodeIsRefusedBeforeItRuns) {
  using enum Opcode;
  const Instruction real{PushReal, 0.5};
  const std::vector<std::vector<Instruction>> programs{{{Print}},
                                                       {{Load, 1}},
                                                       {real, {Store, 0}},
                                                       {real, {Add}},
                                                       {real, {PushInt, 1}, {Less}},
                                                       {real, real, {Modulo}},
                                                       {real, {Not}},
                                                       {real, {Clear}, {Negate}}};
  for (const std::vector<Instruction>& code : programs) {
    EXPECT_THAT(refusal_of(file_of(code)),
                HasSubstr("instruction " + std::to_string(code.size() - 1)));
  }
  EXPECT_EQ(refusal_of(file_of({real, real, {Less}, {Store, 0}})), "");
}

TEST(Bytecode, StopsAtTheStepLimit) {
  std::stringstream console;
  const SourceText file(file_of({{Opcode::PushInt, 1}, {Opcode::Print}}));
  EXPECT_TRUE(bytecode_format().run(file, {console, console, nullptr, 1}).fault);
  EXPECT_EQ(console.str(), "");
  EXPECT_FALSE(bytecode_format().run(file, {console, console, nullptr, 2}).fault);
}

}  // namespace
}  // namespace pasqal::pcode::calc
