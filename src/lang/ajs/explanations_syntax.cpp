#include <array>

#include "lang/ajs/explanations.h"
#include "lang/ajs/syntax_messages.h"
#include "syntax/ascii_words.h"
#include "syntax/foreign_habits.h"
#include "syntax/messages.h"

namespace pasqal::lang::ajs {
namespace {

constexpr auto kSyntaxExplanations = std::to_array<Explanation>({
    {&messages::kFileTooLarge, "// ...and 16 MiB more\n", "let n = 1;\n", true},
    {&messages::kBinaryFile, "PK<U+0003><U+0004><U+0000><U+0000>...\n", "let n = 1;\n", true},
    {&messages::kNulCharacter, "let n = 1;<U+0000>\n", "let n = 1;\n", true},
    {&messages::kStrayCharacter, "let $price = 10;\n", "let price = 10;\n"},
    {&messages::kTypographicQuotes, "type T = { “first name”: character };\n",
     "type T = { \"first name\": character };\n"},
    {&messages::kTypographicDash, "let n = 3 – 1;\n", "let n = 3 - 1;\n"},
    {&messages::kUnclosedString,
     "type T = {\n"
     "  \"first name: character\n"
     "};\n",
     "type T = {\n"
     "  \"first name\": character\n"
     "};\n"},
    {&messages::kUnclosedComment,
     "/* the total\n"
     "let n = 1;\n",
     "/* the total */\n"
     "let n = 1;\n"},
    {&messages::kNameNotAscii, "let año = 2024;\n", "let anio = 2024;\n"},
    {&kMalformedNumber, "let month = 09;\n", "let month = 9;\n"},
    {&kNumberTooLarge, "let people = 8000000000;\n", "let people = 8000000000.;\n"},
    {&kMalformedCharacter, "let answer = 'yes';\n", "let answer = 'y';\n"},
    {&kUnclosedCharacter, "let answer = 'y;\n", "let answer = 'y';\n"},
    {&kCurlyCharacter, "let answer = ‘y’;\n", "let answer = 'y';\n"},
    {&kNoRemainder, "let rest = 7 % 2;\n", "let rest = 7 - 7 / 2 * 2;\n"},
    {&messages::kNestingTooDeep, "let n = (((( ...a thousand more... 1 ))));\n", "let n = 1;\n",
     true},
    {&messages::kTooManyErrors, "# # # ...a thousand more\n", "let n = 1;\n", true},
    {&messages::kMissingSemicolon,
     "let a = 1\n"
     "let b = 2;\n",
     "let a = 1;\n"
     "let b = 2;\n"},
    {&messages::kMissingToken, "let n = (1 + 2;\n", "let n = (1 + 2);\n"},
    {&messages::kUnexpectedToken, "type T = { x = int };\n", "type T = { x: int };\n"},
    {&messages::kExtraToken, "if (tr) { };\n", "if (tr) { }\n"},
    {&messages::kMisspeltKeyword, "whlie (fl) { }\n", "while (fl) { }\n"},
    {&messages::kReservedWord, "let type = 1;\n", "let kind = 1;\n"},
    {&messages::kUnexpectedEnd, "while (fl) {\n", "while (fl) { }\n"},
    {&messages::kForeignSpelling, "let both = tr and fl;\n", "let both = tr && fl;\n"},
    {&kNoSuchOperator,
     "let n = 0;\n"
     "n++;\n",
     "let n = 0;\n"
     "n = n + 1;\n"},
    {&kNoStrings, "let grade = \"A\";\n", "let grade = 'A';\n"},
    {&kNoArrays, "let pair = [1, 2];\n",
     "type Point = { x: int, y: int };\n"
     "let pair: Point = { x: 1, y: 2 };\n"},
    {&kAssignmentInExpression,
     "let a, b;\n"
     "a = b = 0;\n",
     "let a, b;\n"
     "b = 0;\n"
     "a = b;\n"},
    {&kReservedKey, "type Card = { type: character };\n", "type Card = { \"type\": character };\n"},
    {&kForeignDeclaration, "var n = 1;\n", "let n = 1;\n"},
    {&kBasicAnnotation, "let n: int = 1;\n", "let n = 1;\n"},
    {&kEmptyType, "type Empty = { };\n", "type Flag = { set: boolean };\n"},
    {&kMissingType, "function one() { return 1; }\n", "function one(): int { return 1; }\n"},
    {&kNoFor, "for (let i = 0; i < 3; i++) { }\n",
     "let i = 0;\n"
     "while (i < 3) { i = i + 1; }\n"},
    {&kElseIf, "if (fl) { } else if (tr) { }\n", "if (fl) { } else { if (tr) { } }\n"},
    {&kMissingBraces,
     "let n = 1;\n"
     "if (n > 0) n = 0;\n",
     "let n = 1;\n"
     "if (n > 0) { n = 0; }\n"},
    {&kBareCondition,
     "let n = 1;\n"
     "if n > 0 { n = 0; }\n",
     "let n = 1;\n"
     "if (n > 0) { n = 0; }\n"},
    {&kBareBlock, "{ let n = 1; }\n", "let n = 1;\n"},
    {&kMissingReturn,
     "function twice(n: int): int {\n"
     "  n = n * 2;\n"
     "}\n",
     "function twice(n: int): int {\n"
     "  return n * 2;\n"
     "}\n"},
    {&kMisplacedReturn,
     "function size(n: int): int {\n"
     "  if (n < 0) { return -n; }\n"
     "  return n;\n"
     "}\n",
     "function size(n: int): int {\n"
     "  if (n < 0) { n = -n; }\n"
     "  return n;\n"
     "}\n"},
    {&kNestedFunction,
     "if (tr) {\n"
     "  function one(): int { return 1; }\n"
     "}\n",
     "function one(): int { return 1; }\n"},
});

}  // namespace

std::span<const Explanation> syntax_explanations() {
  return kSyntaxExplanations;
}

}  // namespace pasqal::lang::ajs
