#include "interpreter/interpreter.h"

#include <gmock/gmock.h>

#include <sstream>

#include "base/run_messages.h"

namespace pasqal::ir {
namespace {

using enum Opcode;
using testing::HasSubstr;

constexpr auto number = Operand::constant;
constexpr auto variable = Operand::variable;
constexpr Operand kTemporary = Operand::temporary(0);
constexpr Operand kLabel = Operand::label(0);
constexpr Operand kCallee = Operand::callee(0);

Scope scope(std::string name, std::int32_t level, std::int32_t parent,
            std::vector<Variable> variables, std::vector<Quad> quads, std::string callee = "p.f") {
  quads.push_back({Return});
  return {std::make_shared<Procedure>(Procedure{.name = std::move(name),
                                                .level = level,
                                                .variables = std::move(variables),
                                                .callees = {std::move(callee)},
                                                .strings = {" "},
                                                .temporary_count = 1,
                                                .label_count = 1,
                                                .quads = std::move(quads)}),
          parent, static_cast<std::uint32_t>(100 * level)};
}

Scope main_scope(std::vector<Variable> variables, std::vector<Quad> quads) {
  return scope("p", 0, Scope::kNoParent, std::move(variables), std::move(quads));
}

class Interpreter : public testing::Test {
 protected:
  RunResult run(std::vector<Scope> scopes) { return interpret({std::move(scopes)}, context); }

  // f(n) calls f(n - 1) until n is 0, then gives the number of calls.
  static Scope countdown() {
    return scope("p.f", 1, 1, {{"n", 1, Variable::Kind::Parameter}},
                 {{JumpIfNotEqual, variable(0), number(0), kLabel},
                  {Return, number(0)},
                  {Label, {}, {}, kLabel},
                  {Subtract, variable(0), number(1), kTemporary},
                  {Argument, kTemporary},
                  {Call, kCallee, {}, kTemporary, {4, 9}},
                  {Add, kTemporary, number(1), kTemporary},
                  {Return, kTemporary}});
  }

  static Scope endless_loop() {
    return main_scope({}, {{Label, {}, {}, kLabel}, {Jump, {}, {}, kLabel, {3, 7}}});
  }

  std::istringstream input;
  std::ostringstream output;
  RunContext context{input, output};
};

TEST_F(Interpreter, ArithmeticWrapsAndComparisonsAreSigned) {
  const RunResult result = run({main_scope({}, {{Add, number(32767), number(1), kTemporary},
                                                {WriteInteger, kTemporary},
                                                {WriteString, Operand::string(0)},
                                                {Less, kTemporary, number(1), kTemporary},
                                                {WriteInteger, kTemporary},
                                                {WriteNewline}})});
  EXPECT_EQ(output.str(), "-32768 1\n");
  EXPECT_EQ(result.steps, 7);
  EXPECT_FALSE(result.fault);
}

TEST_F(Interpreter, RecursesDeeply) {
  run({countdown(), main_scope({}, {{Argument, number(30000)},
                                    {Call, kCallee, {}, kTemporary},
                                    {WriteInteger, kTemporary}})});
  EXPECT_EQ(output.str(), "30000");
}

TEST_F(Interpreter, ANestedScopeReachesAFieldThroughAnOuterVarParameter) {
  const Variable record{.name = "r", .fields = {"x", "y"}};
  const Variable parameter{"q", 1, Variable::Kind::Parameter, true, {"x", "y"}};
  const Operand y{Operand::Kind::Variable, 0, 1};
  run({scope("p.f.g", 2, 1, {parameter},
             {{AddressOf, y, {}, kTemporary}, {Store, number(7), kTemporary}}),
       scope("p.f", 1, 2, {parameter}, {{Call, kCallee}, {Add, y, y, y}}, "p.f.g"),
       main_scope({record}, {{AddressOf, variable(0), {}, kTemporary},
                             {Argument, kTemporary},
                             {Call, kCallee},
                             {WriteInteger, y}})});
  EXPECT_EQ(output.str(), "14");
}

TEST_F(Interpreter, SetsSpanWordsAndCheckTheirRange) {
  std::vector<Quad> quads{{SetRange, number(90), number(2), variable(0)},
                          {SetRange, number(20), number(21), variable(0)},
                          {SetRange, number(40), number(40), variable(1)},
                          {SetUnion, variable(0), variable(1), variable(0)}};
  for (const int member : {-1, 19, 20, 21, 22, 40, 41}) {
    quads.push_back({SetContains, number(member), variable(0), kTemporary});
    quads.push_back({WriteInteger, kTemporary});
  }
  quads.push_back({SetRange, number(4), number(9), variable(0), {11, 15}});
  const SetBounds bounds{5, 40};
  const RunResult result =
      run({main_scope({{.name = "a", .set = bounds}, {.name = "b", .set = bounds}}, quads)});
  EXPECT_EQ(output.str(), "0011010");
  EXPECT_EQ(result.fault, (Diagnostic{&messages::kSetRange, {11, 15}}));
}

TEST_F(Interpreter, CheckedArithmeticStopsAtTheWidth) {
  const RunResult result = run({main_scope({}, {{Multiply, number(-128), number(256), kTemporary},
                                                {WriteInteger, kTemporary},
                                                {Negate, kTemporary, {}, kTemporary, {2, 5}}})});
  EXPECT_EQ(output.str(), "-32768");
  EXPECT_EQ(result.fault,
            (Diagnostic{&messages::kOverflow, {2, 5}, {"-(-32768)", "-32768", "32767"}}));
}

TEST_F(Interpreter, DividesBothWays) {
  std::vector<Quad> quads;
  for (const Opcode opcode : {Divide, Remainder, FloorDivide, FloorRemainder}) {
    quads.push_back({opcode, number(-17), number(5), kTemporary});
    quads.push_back({WriteInteger, kTemporary});
    quads.push_back({WriteCharacter, number(',')});
  }
  quads.push_back({Remainder, number(1), number(0), kTemporary});
  EXPECT_EQ(run({main_scope({}, quads)}).fault, Diagnostic{&messages::kDivisionByZero});
  EXPECT_EQ(output.str(), "-3,-2,-4,3,");
}

TEST_F(Interpreter, ArraysAreCopiedPassedByValueAndChecked) {
  const Variable parameter{.name = "v", .level = 1, .kind = Variable::Kind::Parameter, .length = 3};
  const RunResult result = run({scope("p.f", 1, 1, {parameter, {"i", 1, Variable::Kind::Parameter}},
                                      {{LoadElement, variable(0), variable(1), kTemporary},
                                       {WriteInteger, kTemporary},
                                       {StoreElement, number(9), variable(1), variable(0)}}),
                                main_scope({{.name = "a", .length = 3}, {.name = "b", .length = 3}},
                                           {{ElementAddress, variable(0), number(2), kTemporary},
                                            {Store, number(7), kTemporary},
                                            {CopyArray, variable(0), {}, variable(1)},
                                            {ArgumentArray, variable(1)},
                                            {Argument, number(2)},
                                            {Call, kCallee},
                                            {LoadElement, variable(1), number(2), kTemporary},
                                            {WriteInteger, kTemporary},
                                            {LoadElement, variable(1), number(3), kTemporary}})});
  EXPECT_EQ(output.str(), "77");
  EXPECT_EQ(result.fault, (Diagnostic{&messages::kIndexRange, {}, {"3", "b", "2"}}));
}

TEST_F(Interpreter, AnUnsetCellIsNamed) {
  const RunResult result = run({main_scope(
      {{.name = "a", .length = 3}},
      {{Unset, {}, {}, variable(0)}, {LoadElement, variable(0), number(1), kTemporary}})});
  EXPECT_EQ(result.fault, (Diagnostic{&messages::kUnsetVariable, {}, {"a[1]"}}));
}

TEST_F(Interpreter, GlobalsThatDoNotFitAreRefused) {
  const RunResult result = run(
      {main_scope({{.name = "a", .length = INT32_MAX}, {.name = "b", .length = INT32_MAX}}, {})});
  ASSERT_TRUE(result.fault);
  EXPECT_EQ(result.fault->kind, &messages::kOutOfMemory);
}

TEST_F(Interpreter, ReadsIntegersAndCharacters) {
  input.str(" -12x 40000");
  const RunResult result = run({main_scope({}, {{ReadInteger, {}, {}, kTemporary},
                                                {WriteInteger, kTemporary},
                                                {ReadCharacter, {}, {}, kTemporary},
                                                {WriteCharacter, kTemporary},
                                                {ReadInteger, {}, {}, kTemporary}})});
  EXPECT_EQ(output.str(), "-12x");
  EXPECT_EQ(result.fault, (Diagnostic{&messages::kBadInput, {}, {"40000", "-32768", "32767"}}));
}

TEST_F(Interpreter, AWildPointerDoesNoHarm) {
  run({main_scope({{.name = "x"}}, {{Store, number(9), number(-5)},
                                    {Store, number(9), number(30000)},
                                    {WriteInteger, variable(0)}})});
  EXPECT_EQ(output.str(), "0");
}

TEST_F(Interpreter, RunawayRecursionEndsWithAShortCallChain) {
  const RunResult result = run({scope("p.f", 1, 1, {}, {{Call, kCallee, {}, {}, {4, 9}}}),
                                main_scope({}, {{Call, kCallee, {}, {}, {1, 2}}})});
  ASSERT_TRUE(result.fault);
  EXPECT_EQ(result.fault->kind, &messages::kStackOverflow);
  EXPECT_EQ(result.fault->span, (Span{104, 109}));
  const std::vector<Note>& chain = result.fault->related;
  ASSERT_EQ(chain.size(), 9);
  EXPECT_THAT(chain[5].text.in(Locale::English), HasSubstr("1048568 more calls"));
  EXPECT_EQ(chain.back().span, (Span{1, 2}));
}

TEST_F(Interpreter, StopsAtTheStepLimit) {
  context.max_steps = 100'001;
  const RunResult result = run({endless_loop()});
  EXPECT_EQ(result.steps, 100'001);
  EXPECT_EQ(result.fault, (Diagnostic{&messages::kStepLimit, {3, 7}, {"100001"}}));
}

TEST_F(Interpreter, AProgramMayUseEveryStepAllowed) {
  context.max_steps = 2;
  EXPECT_FALSE(run({main_scope({}, {{WriteNewline}})}).fault);
}

TEST_F(Interpreter, StopsWhenInterrupted) {
  const std::atomic<bool> interrupted = true;
  context.interrupted = &interrupted;
  EXPECT_EQ(run({endless_loop()}).fault, (Diagnostic{&messages::kInterrupted, {3, 7}}));
}

TEST_F(Interpreter, TracesEachStepAndWhatItChanged) {
  std::ostringstream trace;
  context.trace = &trace;
  run({countdown(),
       main_scope({{.name = "x"}}, {{Argument, number(0)}, {Call, kCallee, {}, variable(0)}})});
  EXPECT_EQ(trace.str(),
            "p: argument    0           _           _\n"
            "p: call        p.f         _           x\n"
            "p.f: if_ne       n           0           L0\n"
            "p.f: return      0           _           _  ; x = 0\n"
            "p: return      _           _           _\n");
}

}  // namespace
}  // namespace pasqal::ir
