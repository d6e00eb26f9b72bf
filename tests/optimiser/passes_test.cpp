#include "optimiser/passes.h"

#include <gmock/gmock.h>

#include "ir/printer.h"
#include "optimiser/temporaries.h"

namespace pasqal::optimiser {
namespace {

using enum ir::Opcode;
using ir::Operand;
using testing::Contains;
using testing::ElementsAre;
using Kind = ir::Variable::Kind;

constexpr auto number = Operand::constant;
constexpr auto temporary = Operand::temporary;
constexpr auto label = Operand::label;
constexpr Operand kN = Operand::variable(0);
constexpr Operand kReference = Operand::variable(1);
constexpr Operand kX = Operand::variable(2);
constexpr Operand kSet = Operand::variable(3);
constexpr Operand kGlobal = Operand::variable(4);
constexpr ir::Quad kCall{Call, Operand::callee(0)};

constexpr ir::Quad place(std::int32_t name) {
  return {Label, {}, {}, label(name)};
}

constexpr ir::Quad jump(std::int32_t name) {
  return {Jump, {}, {}, label(name)};
}

constexpr ir::Quad copy(Operand from, Operand to) {
  return {Copy, from, {}, to};
}

// procedure f(n: integer; var r: integer); var x: integer; s: set; with the global g.
class Passes : public testing::Test {
 protected:
  void define(std::vector<ir::Quad> quads) {
    procedure.quads = std::move(quads);
    procedure.quads.push_back({Return});
  }

  Body optimised(std::vector<ir::Quad> quads) {
    define(std::move(quads));
    return optimise(procedure, sharing).body;
  }

  // Without the last return.
  std::vector<std::string> lines(std::vector<ir::Quad> quads) {
    const ir::Procedure result = optimised(std::move(quads)).to_procedure();
    std::vector<std::string> text;
    for (const ir::Quad& quad : result.quads) {
      text.emplace_back(ir::info(quad.opcode).mnemonic);
      for_each_operand(quad, [&](const Operand& operand, ir::Role) {
        text.back() += " " + ir::operand_text(result, operand);
      });
    }
    text.pop_back();
    return text;
  }

  static std::vector<ir::Quad> counted_loop(ir::Quad body) {
    return {copy(kN, temporary(0)),
            copy(number(1), kX),
            {JumpIfGreater, kX, temporary(0), label(1)},
            place(0),
            body,
            {JumpIfGreaterOrEqual, kX, temporary(0), label(1)},
            {Add, kX, number(1), kX},
            jump(0),
            place(1)};
  }

  ir::Procedure procedure{.name = "p.f",
                          .level = 1,
                          .variables = {{"n", 1, Kind::Parameter},
                                        {"r", 1, Kind::Parameter, true},
                                        {"x", 1},
                                        {.name = "s", .level = 1, .set = ir::SetBounds{0, 99}},
                                        {"g", 0}},
                          .callees = {"h"},
                          .strings = {"ab", "cd"},
                          .temporary_count = 4,
                          .label_count = 4};
  std::vector<Sharing> sharing = std::vector<Sharing>(5);
};

TEST_F(Passes, FoldConstantsWithWrapping) {
  EXPECT_THAT(lines({copy(number(32767), kX), {Add, kX, number(1), kX}, {WriteInteger, kX}}),
              ElementsAre("write -32768"));
}

TEST_F(Passes, ReplaceACopyUntilItsSourceChanges) {
  EXPECT_THAT(lines({copy(kGlobal, kX), {WriteInteger, kX}, kCall, {WriteInteger, kX}}),
              ElementsAre("copy g x", "write g", "call h", "write x"));
}

TEST_F(Passes, BranchOnAComparisonWithNoBooleanInBetween) {
  EXPECT_THAT(lines({{Less, kN, kGlobal, temporary(0)},
                     {Equal, temporary(0), number(0), temporary(1)},
                     {JumpIfFalse, temporary(1), {}, label(0)},
                     kCall,
                     place(0)}),
              ElementsAre("if_lt n g L0", "call h", "label L0"));
}

TEST_F(Passes, DropABranchThatAnEarlierOneSettles) {
  EXPECT_THAT(lines({{JumpIfLess, kN, number(5), label(0)},
                     {JumpIfLess, kN, number(3), label(0)},
                     kCall,
                     place(0)}),
              ElementsAre("if_lt n 5 L0", "call h", "label L0"));
}

TEST_F(Passes, ThreadJumpsAndDropWhatNothingReaches) {
  EXPECT_THAT(lines({{JumpIfTrue, kN, {}, label(0)},
                     jump(1),
                     {WriteNewline},
                     place(0),
                     kCall,
                     place(1),
                     jump(2),
                     {WriteNewline},
                     place(2),
                     kCall}),
              ElementsAre("if_eq n 0 L2", "call h", "label L2", "call h"));
}

TEST_F(Passes, RuleOutOverflowOnlyWhereRangesDo) {
  const Body body = optimised({{JumpIfLess, kN, number(2), label(0)},
                               {JumpIfLess, kN, number(9), label(0)},
                               {JumpIfLess, kN, kGlobal, label(0)},
                               kCall,
                               place(0)});
  EXPECT_TRUE(body.steps[0].overflow.below);
  EXPECT_FALSE(body.steps[1].overflow.below || body.steps[1].overflow.above);
  EXPECT_TRUE(body.steps[2].overflow.above);
}

TEST_F(Passes, EndACountedLoopWithOneBranchOnEquality) {
  EXPECT_THAT(lines(counted_loop({WriteInteger, kX})),
              ElementsAre("if_gt 1 n L1", "copy 0 x", "label L4", "add x 1 x", "write x",
                          "if_ne x n L4", "label L1"));
}

TEST_F(Passes, CountALoopDownOnlyIfNothingReadsItsIndex) {
  std::vector<ir::Quad> quads = counted_loop(kCall);
  EXPECT_THAT(lines(quads), ElementsAre("if_gt 1 n L1", "copy n x", "label L0", "call h",
                                        "sub x 1 x", "if_ne x 0 L0", "label L1"));
  quads.push_back({WriteInteger, kX});
  EXPECT_THAT(lines(quads), Contains("add x 1 x"));
}

TEST_F(Passes, KeepTheOrderingIfTheBodyMayChangeTheIndex) {
  sharing[kX.value] = Sharing::Read;
  EXPECT_THAT(lines(counted_loop(kCall)), Contains("if_ne x n L4"));
  sharing[kX.value] = Sharing::Changed;
  EXPECT_THAT(lines(counted_loop(kCall)), Contains("if_lt x n L4"));
}

TEST_F(Passes, AssumeNothingInALoopThatIsEnteredInTheMiddle) {
  EXPECT_THAT(lines({copy(number(1), kX),
                     jump(1),
                     place(0),
                     {WriteInteger, kX},
                     copy(number(2), kX),
                     place(1),
                     {JumpIfTrue, kGlobal, {}, label(0)}}),
              ElementsAre("copy 1 x", "goto L1", "label L0", "write x", "copy 2 x", "label L1",
                          "if_true g L0"));
}

TEST_F(Passes, TakeAVarParameterForAnyOuterVariable) {
  EXPECT_THAT(lines({copy(number(1), kGlobal),
                     {WriteInteger, kReference},
                     copy(number(2), kGlobal),
                     copy(number(3), kReference),
                     {WriteInteger, kGlobal}}),
              ElementsAre("copy 1 g", "write r", "copy 2 g", "copy 3 r", "write g"));
}

TEST_F(Passes, TakeAPointerForAnyVariableWhoseAddressIsTaken) {
  EXPECT_THAT(lines({{AddressOf, kX, {}, kGlobal},
                     copy(number(1), kX),
                     {Store, number(2), kN},
                     {WriteInteger, kX}}),
              ElementsAre("address x g", "copy 1 x", "store 2 n", "write x"));
}

TEST_F(Passes, KeepAStoreOnlyIfANestedSubprogramCanReadIt) {
  EXPECT_THAT(lines({copy(number(0), kX), kCall}), ElementsAre("call h"));
  sharing[kX.value] = Sharing::Read;
  EXPECT_THAT(lines({copy(number(0), kX), kCall, copy(number(1), kX)}),
              ElementsAre("copy 0 x", "call h"));
}

TEST_F(Passes, DropTheZeroingOfASetOnlyIfItIsFilledUnread) {
  EXPECT_THAT(lines({{Clear, {}, {}, kSet}, {SetRange, kN, kN, kSet}}),
              ElementsAre("set_range n n s"));
  EXPECT_THAT(lines({{Clear, {}, {}, kSet}, {SetUnion, kSet, kSet, kSet}}), Contains("clear s"));
}

TEST_F(Passes, MergeNeighbouringText) {
  const Body body = optimised(
      {{WriteString, Operand::string(0)}, {WriteNewline}, {WriteString, Operand::string(1)}});
  ASSERT_EQ(body.steps.size(), 2);
  EXPECT_EQ(body.strings[body.steps[0].first.value], "ab\ncd");
}

TEST_F(Passes, ShareAWordOnceTheLoopThatNeedsItHasEnded) {
  define({copy(kN, temporary(0)),
          place(0),
          {WriteInteger, temporary(0)},
          copy(kN, temporary(1)),
          {JumpIfTrue, temporary(1), {}, label(0)},
          copy(kN, temporary(2)),
          copy(kN, temporary(3)),
          {Add, temporary(2), temporary(3), kX}});
  const TemporaryWords words = pack_temporaries(Body(procedure));
  EXPECT_NE(words.word_of[0], words.word_of[1]);
  EXPECT_EQ(words.count, 2);
}

}  // namespace
}  // namespace pasqal::optimiser
