#include "lang/yisiel/explanations.h"

#include <array>

#include "base/run_messages.h"
#include "engine/messages.h"
#include "engine/type_messages.h"
#include "engine/unused_names.h"
#include "lang/yisiel/messages.h"
#include "syntax/foreign_habits.h"
#include "syntax/messages.h"

namespace pasqal::lang::yisiel {
namespace {

constexpr auto kExplanations = std::to_array<Explanation>({
    {&messages::kFileTooLarge, "main\n  show 1; show 1; {# ... 16 MiB more #}\nend\n",
     "main\n  show 1\nend\n", true},
    {&messages::kBinaryFile, "(a PDF, an archive or a program, renamed to .ysl)\n",
     "main\n  show 1\nend\n", true},
    {&messages::kNulCharacter, "main\n  show 1<NUL>\nend\n", "main\n  show 1\nend\n", true},
    {&messages::kStrayCharacter, "main\n  show 1 ?\nend\n", "main\n  show 1\nend\n"},
    {&messages::kTypographicQuotes, "main\n  show “hola”\nend\n", "main\n  show \"hola\"\nend\n"},
    {&messages::kTypographicDash, "main\n  show 3 – 1\nend\n", "main\n  show 3 - 1\nend\n"},
    {&messages::kUnclosedString, "main\n  show 'hola\nend\n", "main\n  show 'hola'\nend\n"},
    {&messages::kUnclosedComment, "main\n  show 1 {# one\nend\n",
     "main\n  show 1 {# one #}\nend\n"},
    {&kMalformedName, "var n, año : value\nmain\n  n <- 1\nend\n",
     "var anno : value\nmain\n  anno <- 1\nend\n"},
    {&kNumberTooLarge, "main\n  show 2147483648\nend\n", "main\n  show -2147483648\nend\n"},
    {&kNestedComment, "main\n  skip {# one {# two #}\nend\n", "main\n  skip {# one, two #}\nend\n"},
    {&messages::kNestingTooDeep, "main\n  show ((((( {# 1,000 more #} 1 ...\nend\n",
     "main\n  show 1\nend\n", true},
    {&messages::kTooManyErrors, "(a long text that is no program)\n", "main\n  show 1\nend\n",
     true},
    {&messages::kMissingSemicolon, "main\n  show 1\n  show 2\nend\n",
     "main\n  show 1;\n  show 2\nend\n"},
    {&messages::kMissingToken, "main\n  if true show 1 fi\nend\n",
     "main\n  if true -> show 1 fi\nend\n"},
    {&messages::kUnexpectedToken, "main\n  if true -> show 1 od\nend\n",
     "main\n  if true -> show 1 fi\nend\n"},
    {&messages::kExtraToken, "main\n  show (1 + 2))\nend\n", "main\n  show (1 + 2)\nend\n"},
    {&messages::kMisspeltKeyword, "main\n  shw 1\nend\n", "main\n  show 1\nend\n"},
    {&messages::kReservedWord, "var of : value\nmain\n  skip\nend\n",
     "var off : value\nmain\n  off <- 1\nend\n"},
    {&messages::kUnexpectedEnd, "main\n  show 1\n", "main\n  show 1\nend\n"},
    {&messages::kTextAfterEnd, "main\n  show 1\nend\nproc p() as skip\n",
     "proc p() as skip\nmain\n  p()\nend\n"},
    {&messages::kForeignSpelling, "var n : value\nmain\n  n := 1\nend\n",
     "var n : value\nmain\n  n <- 1\nend\n"},
    {&messages::kSlashComment, "main\n  show 1 // one\nend\n", "main\n  show 1 # one\nend\n"},
    {&kTrailingSemicolon, "main\n  show 1;\nend\n", "main\n  show 1\nend\n"},
    {&kCommandNeedsBlock, "main\n  if true -> show 1; show 2 fi\nend\n",
     "main\n  if true -> begin show 1; show 2 end fi\nend\n"},
    {&kProcedureNeedsBlock, "proc p() as show 1; show 2\nmain\n  p()\nend\n",
     "proc p() as begin show 1; show 2 end\nmain\n  p()\nend\n"},
    {&kMisplacedDeclaration, "main\n  var n : value\n  n <- 1\nend\n",
     "var n : value\nmain\n  n <- 1\nend\n"},
    {&kChainedComparison, "main\n  if 1 < 2 < 3 -> skip fi\nend\n",
     "main\n  if 1 < 2 && 2 < 3 -> skip fi\nend\n"},
    {&kConditionAsValue, "var n : value\nmain\n  n <- true\nend\n",
     "var n : value\nmain\n  n <- 1\nend\n"},
    {&kIntegerAsGuard, "var n : value\nmain\n  n <- 3;\n  do n -> n <- n - 1 od\nend\n",
     "var n : value\nmain\n  n <- 3;\n  do n != 0 -> n <- n - 1 od\nend\n"},
    {&kArrowInGuard, "main\n  if -2<-1 -> skip fi\nend\n", "main\n  if -2 < -1 -> skip fi\nend\n"},
    {&messages::kUndeclaredName, "main\n  n <- 1\nend\n", "var n : value\nmain\n  n <- 1\nend\n"},
    {&messages::kDuplicateName, "var n, n : value\nmain\n  n <- 1\nend\n",
     "var n : value\nmain\n  n <- 1\nend\n"},
    {&kArrayAsValue, "var v : array of 3\nmain\n  v <- 1\nend\n",
     "var v : array of 3\nmain\n  v[0] <- 1\nend\n"},
    {&kNotAnArray, "var n : value\nmain\n  n[0] <- 1\nend\n",
     "var n : value\nmain\n  n <- 1\nend\n"},
    {&messages::kNotAVariable,
     "var n : value\nproc half(in n, out h) as h <- n / 2\nmain\n  show half\nend\n",
     "var n : value\nproc half(in n, out h) as h <- n / 2\nmain\n  half(8, n);\n  show n\nend\n"},
    {&messages::kNotCallable, "var n : value\nmain\n  n(1)\nend\n",
     "var n : value\nmain\n  n <- 1\nend\n"},
    {&kArraySize, "var v : array of 0\nmain\n  show $v\nend\n",
     "var v : array of 1\nmain\n  show $v\nend\n"},
    {&kAssignmentCount, "var v : array of 3\nmain\n  v[0], v[1] <- 0\nend\n",
     "var v : array of 3\nmain\n  v[0], v[1] <- 0, 0\nend\n"},
    {&messages::kArgumentCount,
     "var n : value\nproc half(in n, out h) as h <- n / 2\nmain\n  half(n)\nend\n",
     "var n : value\nproc half(in n, out h) as h <- n / 2\nmain\n  half(8, n)\nend\n"},
    {&kOutArgument,
     "var n : value\nproc half(in n, out h) as h <- n / 2\nmain\n  half(8, n + 1)\nend\n",
     "var n : value\nproc half(in n, out h) as h <- n / 2\nmain\n  half(8, n)\nend\n"},
    {&kReturnInMain, "main\n  show 1;\n  return\nend\n", "main\n  show 1\nend\n"},
    {&messages::kUnusedVariable, "var n : value\nmain\n  show 1\nend\n", "main\n  show 1\nend\n"},
    {&messages::kUnusedParameter, "proc p(in n) as show 1\nmain\n  p(1)\nend\n",
     "proc p(in n) as show n\nmain\n  p(1)\nend\n"},
    {&messages::kUnusedSubprogram, "proc p() as show 1\nmain\n  show 1\nend\n",
     "proc p() as show 1\nmain\n  p()\nend\n"},
    {&messages::kOverflow, "main\n  show 65536 * 32768\nend\n",
     "main\n  show 65536 * 32767\nend\n"},
    {&messages::kDivisionByZero, "var n : value\nmain\n  n <- 0;\n  show 6 / n\nend\n",
     "var n : value\nmain\n  n <- 2;\n  show 6 / n\nend\n"},
    {&messages::kIndexRange, "var v : array of 3\nmain\n  v[$v] <- 1\nend\n",
     "var v : array of 3\nmain\n  v[$v - 1] <- 1\nend\n"},
    {&messages::kUnsetVariable, "var n : value\nmain\n  n <- n + 1\nend\n",
     "var n : value\nmain\n  n <- 0;\n  n <- n + 1\nend\n"},
    {&messages::kUnsetResult,
     "var n : value\nproc p(out r) as if true -> skip | false -> r <- 1 fi\nmain\n  p(n)\nend\n",
     "var n : value\nproc p(out r) as if true -> r <- 0 | false -> r <- 1 fi\nmain\n  p(n)\nend\n"},
    {&messages::kNoTrueGuard, "main\n  if 1 > 2 -> show 1 fi\nend\n",
     "main\n  if 1 > 2 -> show 1 | true -> skip fi\nend\n"},
    {&messages::kStackOverflow, "proc down(in n) as down(n - 1)\nmain\n  down(3)\nend\n",
     "proc down(in n) as if n > 0 -> down(n - 1) | true -> skip fi\nmain\n  down(3)\nend\n"},
    {&messages::kOutOfMemory, "var v : array of 2000000000\nmain\n  v[0] <- 1\nend\n",
     "var v : array of 2000\nmain\n  v[0] <- 1\nend\n"},
    {&messages::kStepLimit, "main\n  do true -> skip od\nend\n",
     "main\n  do false -> skip od\nend\n"},
    {&messages::kInterrupted, "main\n  do true -> skip od\nend\n",
     "main\n  do false -> skip od\nend\n", true},
});

}  // namespace

std::span<const Explanation> explanations() {
  return kExplanations;
}

}  // namespace pasqal::lang::yisiel
