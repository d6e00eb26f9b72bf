#include <array>

#include "lang/pasqal/explanations.h"
#include "lang/pasqal/syntax_messages.h"
#include "syntax/foreign_habits.h"
#include "syntax/messages.h"

namespace pasqal::lang::pasqal {
namespace {

constexpr auto kSyntaxExplanations = std::to_array<Explanation>({
    {&messages::kNestingTooDeep, R"(program p;
begin
  write((((( {1,000 more} 1 ...
end.
)",
     R"(program p;
begin
  write(1);
end.
)",
     true},
    {&messages::kTooManyErrors, R"(Dear teacher, here is my essay. It has 1,000 more lines...
)",
     R"(program p;
begin
end.
)",
     true},
    {&messages::kMissingSemicolon, R"(program p;
begin
  write(1)
  writeln();
end.
)",
     R"(program p;
begin
  write(1);
  writeln();
end.
)"},
    {&messages::kMissingToken, R"(program p;
var n: integer;
begin
  if (n > 0) write(n);
end.
)",
     R"(program p;
var n: integer;
begin
  if (n > 0) then write(n);
end.
)"},
    {&messages::kUnexpectedToken, R"(program p;
var n; integer;
begin
  n := 1;
end.
)",
     R"(program p;
var n: integer;
begin
  n := 1;
end.
)"},
    {&messages::kExtraToken, R"(program p;
begin
  write(1));
end.
)",
     R"(program p;
begin
  write(1);
end.
)"},
    {&messages::kMisspeltKeyword, R"(program p;
var n: integer;
begin
  if (n > 0) thne write(n);
end.
)",
     R"(program p;
var n: integer;
begin
  if (n > 0) then write(n);
end.
)"},
    {&messages::kReservedWord, R"(program p;
var n, until: integer;
begin
  n := 1;
end.
)",
     R"(program p;
var n, limit: integer;
begin
  n := limit;
end.
)"},
    {&messages::kUnexpectedEnd, R"(program p;
begin
  write(1);
)",
     R"(program p;
begin
  write(1);
end.
)"},
    {&messages::kTextAfterEnd, R"(program p;
begin
end.
write(1);
)",
     R"(program p;
begin
  write(1);
end.
)"},
    {&kNoWhile, R"(program p;
var n: integer;
begin
  while (n < 3) do n := n + 1;
end.
)",
     R"(program p;
var n: integer;
begin
  if (n < 3) then repeat n := n + 1; until (n > 2);
end.
)"},
    {&kNoSuchStatement, R"(program p;
var n: integer;
begin
  case n of
    1: write("one");
  end;
end.
)",
     R"(program p;
var n: integer;
begin
  if (n = 1) then write("one");
end.
)"},
    {&kNoSuchFeature, R"(program p;
var n: integer = 5;
begin
  write(n);
end.
)",
     R"(program p;
var n: integer;
begin
  n := 5;
  write(n);
end.
)"},
    {&messages::kForeignSpelling, R"(program p;
var n: integer;
begin
  if (n == 0) then write(n);
end.
)",
     R"(program p;
var n: integer;
begin
  if (n = 0) then write(n);
end.
)"},
    {&kElseWithoutIf, R"(program p;
var n: integer;
begin
  if (n > 0) then
    write(n);
    writeln();
  else
    n := 1;
end.
)",
     R"(program p;
var n: integer;
begin
  if (n > 0) then
  begin
    write(n);
    writeln();
  end;
  else
    n := 1;
end.
)"},
    {&kMissingResultType, R"(program p;
function one();
begin
  one := 1;
end;
begin
  write(one());
end.
)",
     R"(program p;
function one(): integer;
begin
  one := 1;
end;
begin
  write(one());
end.
)"},
    {&kProcedureWithResult, R"(program p;
procedure one(): integer;
begin
  one := 1;
end;
begin
  write(one());
end.
)",
     R"(program p;
function one(): integer;
begin
  one := 1;
end;
begin
  write(one());
end.
)"},
    {&kNoForward, R"(program p;
procedure greet(); forward;
procedure greet();
begin
  write("hello");
end;
begin
  greet();
end.
)",
     R"(program p;
procedure greet();
begin
  write("hello");
end;
begin
  greet();
end.
)"},
    {&kNoDownto, R"(program p;
var n: integer;
begin
  for (n := 3 downto 1) do write(n);
end.
)",
     R"(program p;
var n: integer;
begin
  n := 3;
  repeat write(n); n := n - 1; until (n < 1);
end.
)"},
    {&kNoNot, R"(program p;
var b: boolean;
begin
  b := not b;
end.
)",
     R"(program p;
var b: boolean;
begin
  b := b = false;
end.
)"},
    {&kNoDivision, R"(program p;
var n: integer;
begin
  n := n mod 2;
end.
)",
     R"(program p;
var n: integer;
begin
  if (n > 1) then repeat n := n - 2; until (n < 2);
end.
)"},
    {&kNoOrEqual, R"(program p;
var n: integer; b: boolean;
begin
  b := n <= 9;
end.
)",
     R"(program p;
var n: integer; b: boolean;
begin
  b := (n < 9) or (n = 9);
end.
)"},
    {&kNoSign, R"(program p;
var n: integer;
begin
  n := -2;
end.
)",
     R"(program p;
var n: integer;
begin
  n := 0 - 2;
end.
)"},
    {&kNoArrays, R"(program p;
var seen: array [0..9] of boolean;
begin
end.
)",
     R"(program p;
type digits = set of 0..9;
var seen: digits;
begin
  seen := [];
end.
)"},
    {&kNoReals, R"(program p;
var price: integer;
begin
  price := 2.5;
end.
)",
     R"(program p;
var price: integer;
begin
  price := 250;  { cents }
end.
)"},
    {&kMissingParentheses, R"(program p;
var n: integer;
begin
  if n > 0 then write(n);
end.
)",
     R"(program p;
var n: integer;
begin
  if (n > 0) then write(n);
end.
)"},
    {&kMissingEmptyParentheses, R"(program p;
begin
  writeln;
end.
)",
     R"(program p;
begin
  writeln();
end.
)"},
    {&messages::kEqualsForAssignment, R"(program p;
var n: integer;
begin
  n = 1;
end.
)",
     R"(program p;
var n: integer;
begin
  n := 1;
end.
)"},
    {&kChainedAssignment, R"(program p;
var m, n: integer;
begin
  m := n := 1;
end.
)",
     R"(program p;
var m, n: integer;
begin
  n := 1;
  m := n;
end.
)"},
    {&kChainedComparison, R"(program p;
var n: integer; b: boolean;
begin
  b := 0 < n and n < 9;
end.
)",
     R"(program p;
var n: integer; b: boolean;
begin
  b := (0 < n) and (n < 9);
end.
)"},
    {&kDoubleIndirection, R"(program p;
var n: integer; p: ^integer;
begin
  p := @n;
  write(p^^);
end.
)",
     R"(program p;
var n: integer; p: ^integer;
begin
  p := @n;
  write(p^);
end.
)"},
    {&kPointerToOther, R"(program p;
var p: ^boolean;
begin
  write(p);
end.
)",
     R"(program p;
var p: ^integer;
begin
  write(p);
end.
)"},
    {&kConstantNotLiteral, R"(program p;
const three = 2 + 1;
begin
  write(three);
end.
)",
     R"(program p;
const three = 3;
begin
  write(three);
end.
)"},
    {&kBoundNotConstant, R"(program p;
type digits = set of 0..10 - 1;
begin
end.
)",
     R"(program p;
type digits = set of 0..9;
begin
end.
)"},
    {&kTypeNotStructured, R"(program p;
type count = integer;
var n: count;
begin
  n := 1;
end.
)",
     R"(program p;
var n: integer;
begin
  n := 1;
end.
)"},
    {&kAnonymousType, R"(program p;
var s: set of 0..9;
begin
  s := [];
end.
)",
     R"(program p;
type digits = set of 0..9;
var s: digits;
begin
  s := [];
end.
)"},
    {&kSetEnumeration, R"(program p;
type digits = set of 0..9;
var s, t: digits;
begin
  s := [1, 2, 3];
  t := [];
end.
)",
     R"(program p;
type digits = set of 0..9;
var s, t: digits;
begin
  s := [1..3];
  t := [];
end.
)"},
    {&kWriteTakesOne, R"(program p;
var n: integer;
begin
  write("n = ", n);
end.
)",
     R"(program p;
var n: integer;
begin
  write("n = "); write(n);
end.
)"},
    {&kWritelnTakesNone, R"(program p;
var n: integer;
begin
  writeln(n);
end.
)",
     R"(program p;
var n: integer;
begin
  write(n); writeln();
end.
)"},
    {&kStringOutsideWrite, R"(program p;
var n: integer;
begin
  n := "5";
end.
)",
     R"(program p;
var n: integer;
begin
  n := 5;
end.
)"},
    {&kFreeBlock, R"(program p;
var n: integer;
begin
  repeat
    begin n := n + 1; end;
  until (n > 9);
end.
)",
     R"(program p;
var n: integer;
begin
  repeat
    n := n + 1;
  until (n > 9);
end.
)"},
    {&kRepeatedSection, R"(program p;
var m: integer;
var n: integer;
begin
  m := n;
end.
)",
     R"(program p;
var m: integer;
    n: integer;
begin
  m := n;
end.
)"},
    {&kSectionOrder, R"(program p;
var n: integer;
const one = 1;
begin
  n := one;
end.
)",
     R"(program p;
const one = 1;
var n: integer;
begin
  n := one;
end.
)"},
});

}  // namespace

std::span<const Explanation> syntax_explanations() {
  return kSyntaxExplanations;
}

}  // namespace pasqal::lang::pasqal
