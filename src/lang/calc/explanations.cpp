#include "lang/calc/explanations.h"

#include <array>

#include "base/run_messages.h"
#include "engine/messages.h"
#include "engine/type_messages.h"
#include "lang/calc/messages.h"
#include "pcode/calc/messages.h"
#include "syntax/ascii_words.h"
#include "syntax/foreign_habits.h"
#include "syntax/messages.h"

namespace pasqal::lang::calc {
namespace {

constexpr auto kExplanations = std::to_array<Explanation>({
    {&messages::kFileTooLarge, "out 1; out 1; @ ... 16 MiB more\n", "out 1;\n", true},
    {&messages::kBinaryFile, "(a .pbc, a PDF or an archive, renamed to .calc)\n", "out 1;\n", true},
    {&messages::kNulCharacter, "out 1;<NUL>\n", "out 1;\n", true},
    {&messages::kStrayCharacter, "int a, b;\nout a + b;\n", "int a;\nint b;\nout a + b;\n"},
    {&messages::kTypographicQuotes, "out ’1;\n", "out 1;\n"},
    {&messages::kTypographicDash, "out 3 – 1;\n", "out 3 - 1;\n"},
    {&messages::kNameNotAscii, "int año;\nout 1;\n", "int anno;\nout 1;\n"},
    {&kTrailingZero, "out 1.0;\n", "out 1e0;\n"},
    {&kMalformedNumber, "out .5;\n", "out 0.5;\n"},
    {&kNumberTooLarge, "out 3000000000;\n", "out 3e9;\n"},
    {&messages::kNestingTooDeep, "out ((((( @ 1,000 more\n", "out 1;\n", true},
    {&messages::kTooManyErrors, "(a long text that is no program)\n", "out 1;\n", true},
    {&messages::kMissingSemicolon, "out 1\nout 2;\n", "out 1;\nout 2;\n"},
    {&messages::kMissingToken, "out (1 + 2;\n", "out (1 + 2);\n"},
    {&messages::kUnexpectedToken, "int n;\nin 3;\n", "int n;\nin n;\n"},
    {&messages::kExtraToken, "out 1;;\n", "out 1;\n"},
    {&messages::kMisspeltKeyword, "rael r;\nout r;\n", "real r;\nout r;\n"},
    {&messages::kReservedWord, "int out;\nout 1;\n", "int result;\nout 1;\n"},
    {&messages::kUnexpectedEnd, "int n;\n", "int n;\nout n;\n"},
    {&messages::kForeignSpelling, "out 7 mod 2;\n", "out 7 % 2;\n"},
    {&messages::kSlashComment, "out 1; // one\n", "out 1; @ one\n"},
    {&kLateDeclaration, "out 1;\nint n;\nout n;\n", "int n;\nout 1;\nout n;\n"},
    {&kInitialValue, "int n = 3;\nout n;\n", "int n;\nn = 3;\nout n;\n"},
    {&kSecondName, "int a b;\nout a + b;\n", "int a;\nint b;\nout a + b;\n"},
    {&kChainedComparison, "out 1 < 2 < 3;\n", "out (1 < 2) && (2 < 3);\n"},
    {&kCastOperand, "out (int)-2.5;\n", "out (int)(-2.5);\n"},
    {&kNeedsParentheses, "int n;\nout in n;\n", "int n;\nout (in n);\n"},
    {&kAssignmentTarget, "int n;\nn + 1 = 3;\n", "int n;\nn = 3 - 1;\n"},
    {&messages::kUndeclaredName, "n = 1;\n", "int n;\nn = 1;\n"},
    {&messages::kDuplicateName, "int n;\nreal N;\nout n;\n", "int n;\nreal r;\nout n;\n"},
    {&messages::kAssignmentType, "int n;\nn = 2.5;\n", "int n;\nn = (int)2.5;\n"},
    {&messages::kOperandType, "out 7.5 % 2;\n", "out (int)7.5 % 2;\n"},
    {&pcode::calc::kTooLargeToLoad, "out 1; out 1; @ ... a million more\n", "out 1;\n", true},
    {&messages::kDivisionByZero, "real r;\nout 1 / r;\n", "real r;\nr = 4;\nout 1 / r;\n"},
    {&pcode::calc::kModulusNotPositive, "out 7 % -2;\n", "out 7 % 2;\n"},
    {&messages::kEndOfInput, "int n;\nin n; @ with nothing left to read\n", "int n;\nn = 3;\n"},
    {&messages::kBadInput, "int n;\nin n; @ given 2.5\n", "real r;\nin r; @ given 2.5\n", true},
    {&pcode::calc::kBadRealInput, "real r;\nin r; @ given 2,5\n", "real r;\nin r; @ given 2.5\n",
     true},
    {&messages::kStepLimit, "out 1; @ three steps, with --max-steps 2\n",
     "out 1; @ with --max-steps 3\n", true},
    {&messages::kInterrupted, "int n;\nin n; @ and Ctrl-C\n", "int n;\nin n; @ and a number\n",
     true},
});

}  // namespace

std::span<const Explanation> explanations() {
  return kExplanations;
}

}  // namespace pasqal::lang::calc
