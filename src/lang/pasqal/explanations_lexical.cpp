#include <array>

#include "lang/pasqal/explanations.h"
#include "lang/pasqal/lexical_messages.h"
#include "syntax/messages.h"

namespace pasqal::lang::pasqal {
namespace {

constexpr auto kLexicalExplanations = std::to_array<Explanation>({
    {&messages::kFileTooLarge, R"(program p;
begin
  { ...and 16 MiB more }
end.
)",
     R"(program p;
begin
end.
)",
     true},
    {&messages::kBinaryFile, R"(PK<U+0003><U+0004><U+0000><U+0000>...
)",
     R"(program p;
begin
end.
)",
     true},
    {&messages::kNulCharacter, R"(program p;
begin
  write(1);<U+0000>
end.
)",
     R"(program p;
begin
  write(1);
end.
)",
     true},
    {&messages::kStrayCharacter, R"(program p;
var n: integer;
begin
  n := $10;
end.
)",
     R"(program p;
var n: integer;
begin
  n := 16;
end.
)"},
    {&messages::kTypographicQuotes, R"(program p;
begin
  write(“hello”);
end.
)",
     R"(program p;
begin
  write("hello");
end.
)"},
    {&messages::kTypographicDash, R"(program p;
begin
  write(5 – 2);
end.
)",
     R"(program p;
begin
  write(5 - 2);
end.
)"},
    {&messages::kUnclosedString, R"(program p;
begin
  write("hello);
end.
)",
     R"(program p;
begin
  write("hello");
end.
)"},
    {&messages::kUnclosedComment, R"(program p;
begin
  { greet
  write("hello");
end.
)",
     R"(program p;
begin
  { greet }
  write("hello");
end.
)"},
    {&kMalformedName, R"(program p;
var my_total: integer;
begin
end.
)",
     R"(program p;
var myTotal: integer;
begin
  myTotal := 0;
end.
)"},
    {&kNumberTooLarge, R"(program p;
begin
  write(40000);
end.
)",
     R"(program p;
begin
  write(32767);
end.
)"},
    {&kBraceInComment, R"(program p;
begin
  { outer { inner } }
end.
)",
     R"(program p;
begin
  { outer (inner) }
end.
)"},
    {&kStrayBrace, R"(program p;
begin
  { note } }
end.
)",
     R"(program p;
begin
  { note }
end.
)"},
    {&kForeignComment, R"(program p;
begin
  (* note *)
end.
)",
     R"(program p;
begin
  { note }
end.
)"},
    {&kSingleQuotes, R"(program p;
begin
  write('hello');
end.
)",
     R"(program p;
begin
  write("hello");
end.
)"},
    {&kNoMultiplication, R"(program p;
var n: integer;
begin
  n := n * 2;
end.
)",
     R"(program p;
var n: integer;
begin
  n := n + n;
end.
)"},
    {&kForeignOperator, R"(program p;
var n: integer; b: boolean;
begin
  b := n != 0;
end.
)",
     R"(program p;
var n: integer; b: boolean;
begin
  b := n <> 0;
end.
)"},
});

}  // namespace

std::span<const Explanation> lexical_explanations() {
  return kLexicalExplanations;
}

}  // namespace pasqal::lang::pasqal
