#include <array>

#include "engine/messages.h"
#include "engine/type_messages.h"
#include "engine/unused_names.h"
#include "lang/pasqal/explanations.h"
#include "lang/pasqal/semantic_messages.h"

namespace pasqal::lang::pasqal {
namespace {

constexpr auto kSemanticExplanations = std::to_array<Explanation>({
    {&messages::kUndeclaredName, R"(program p;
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
    {&messages::kDuplicateName, R"(program p;
var n: integer; N: boolean;
begin
  n := 1;
end.
)",
     R"(program p;
var n: integer; b: boolean;
begin
  b := n = 1;
end.
)"},
    {&kPascalName, R"(program p;
var n: integer;
begin
  readln(n);
end.
)",
     R"(program p;
var n: integer;
begin
  n := 5;
end.
)"},
    {&kNotInVariant, R"({ with --spec A }
program p;
var n: integer;
begin
  for (n := 1 to 3) do write(n);
end.
)",
     R"(program p;
var n: integer;
begin
  repeat n := n + 1; write(n); until (2 < n);
end.
)",
     true},
    {&kDuplicateField, R"(program p;
type point = record x, x: integer; end;
begin
end.
)",
     R"(program p;
type point = record x, y: integer; end;
begin
end.
)"},
    {&kHidesResult, R"(program p;
function one(): integer;
var one: integer;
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
    {&kNotAType, R"(program p;
const size = 9;
var n: size;
begin
  n := size;
end.
)",
     R"(program p;
const size = 9;
var n: integer;
begin
  n := size;
end.
)"},
    {&kNotPrimitive, R"(program p;
type digits = set of 0..9;
     pin = record used: digits; end;
begin
end.
)",
     R"(program p;
type pin = record used: integer; end;
begin
end.
)"},
    {&kBoundNotInteger, R"(program p;
const top = true;
type digits = set of 0..top;
begin
end.
)",
     R"(program p;
const top = 9;
type digits = set of 0..top;
begin
end.
)"},
    {&kBoundsReversed, R"(program p;
type digits = set of 9..0;
begin
end.
)",
     R"(program p;
type digits = set of 0..9;
begin
end.
)"},
    {&kStructureByValue, R"(program p;
type digits = set of 0..9;
var s, t: digits;
procedure clear(d: digits);
begin
  d := [];
end;
begin
  clear(s);
  clear(t);
end.
)",
     R"(program p;
type digits = set of 0..9;
var s, t: digits;
procedure clear(var d: digits);
begin
  d := [];
end;
begin
  clear(s);
  clear(t);
end.
)"},
    {&kResultNeverAssigned, R"(program p;
function twice(n: integer): integer;
begin
  n := n + n;
end;
begin
  write(twice(2));
end.
)",
     R"(program p;
function twice(n: integer): integer;
begin
  twice := n + n;
end;
begin
  write(twice(2));
end.
)"},
    {&messages::kNotAValue, R"(program p;
procedure show(n: integer);
begin
  write(n);
end;
begin
  write(show);
end.
)",
     R"(program p;
procedure show(n: integer);
begin
  write(n);
end;
begin
  show(1);
end.
)"},
    {&messages::kNotAVariable, R"(program p;
const n = 1;
begin
  n := 2;
end.
)",
     R"(program p;
var n: integer;
begin
  n := 2;
end.
)"},
    {&messages::kNotCallable, R"(program p;
var n: integer;
begin
  write(n(1));
end.
)",
     R"(program p;
var n: integer;
begin
  write(n + 1);
end.
)"},
    {&kFunctionNotCalled, R"(program p;
function one(): integer;
begin
  one := 1;
end;
begin
  write(one);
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
    {&kProcedureAsValue, R"(program p;
procedure show(n: integer);
begin
  write(n);
end;
begin
  write(show(1));
end.
)",
     R"(program p;
procedure show(n: integer);
begin
  write(n);
end;
begin
  show(1);
end.
)"},
    {&kFunctionAsStatement, R"(program p;
function one(): integer;
begin
  one := 1;
end;
begin
  one();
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
    {&messages::kArgumentCount, R"(program p;
procedure show(n: integer);
begin
  write(n);
end;
begin
  show(1, 2);
end.
)",
     R"(program p;
procedure show(n: integer);
begin
  write(n);
end;
begin
  show(1);
  show(2);
end.
)"},
    {&messages::kArgumentType, R"(program p;
procedure show(n: integer);
begin
  write(n);
end;
begin
  show(true);
end.
)",
     R"(program p;
procedure show(n: integer);
begin
  write(n);
end;
begin
  show(1);
end.
)"},
    {&kArgumentNotVariable, R"(program p;
var k: integer;
procedure step(var n: integer);
begin
  n := n + 1;
end;
begin
  step(k + 1);
end.
)",
     R"(program p;
var k: integer;
procedure step(var n: integer);
begin
  n := n + 1;
end;
begin
  step(k);
end.
)"},
    {&messages::kAssignmentType, R"(program p;
var b: boolean;
begin
  b := 1;
end.
)",
     R"(program p;
var b: boolean;
begin
  b := true;
end.
)"},
    {&kIntegerAsPointer, R"(program p;
var n: integer; p: ^integer;
begin
  p := n;
end.
)",
     R"(program p;
var n: integer; p: ^integer;
begin
  p := @n;
end.
)"},
    {&kRecordAssignment, R"(program p;
type point = record x, y: integer; end;
var a, b: point;
begin
  a := b;
end.
)",
     R"(program p;
type point = record x, y: integer; end;
var a, b: point;
begin
  a.x := b.x;
  a.y := b.y;
end.
)"},
    {&kSetAssignment, R"(program p;
type digits = set of 0..9;
var s, t: digits;
begin
  s := t;
end.
)",
     R"(program p;
type digits = set of 0..9;
var s, t: digits;
begin
  s := t + t;
end.
)"},
    {&kUnionOperand, R"(program p;
type digits = set of 0..9;
var s, t: digits;
begin
  s := s + [1..3];
end.
)",
     R"(program p;
type digits = set of 0..9;
var s, t: digits;
begin
  t := [1..3];
  s := s + t;
end.
)"},
    {&kRangeAsValue, R"(program p;
type digits = set of 0..9;
var s, t: digits; b: boolean;
begin
  b := 2 in [1..3];
end.
)",
     R"(program p;
type digits = set of 0..9;
var s, t: digits; b: boolean;
begin
  t := [1..3];
  s := t + t;
  b := 2 in s;
end.
)"},
    {&messages::kOperandType, R"(program p;
var n: integer; b: boolean;
begin
  n := n + b;
end.
)",
     R"(program p;
var n: integer; b: boolean;
begin
  if (b) then n := n + 1;
end.
)"},
    {&kComparisonTypes, R"(program p;
var b: boolean;
begin
  b := b = 0;
end.
)",
     R"(program p;
var b: boolean;
begin
  b := b = false;
end.
)"},
    {&messages::kComparisonBindsLoosely, R"(program p;
var n: integer; b: boolean;
begin
  b := b and n > 0;
end.
)",
     R"(program p;
var n: integer; b: boolean;
begin
  b := b and (n > 0);
end.
)"},
    {&messages::kWrongType, R"(program p;
var n: integer;
begin
  if (n) then write(n);
end.
)",
     R"(program p;
var n: integer;
begin
  if (n <> 0) then write(n);
end.
)"},
    {&kNoSuchField, R"(program p;
type point = record x, y: integer; end;
var a, b: point;
begin
  a.z := b.x;
end.
)",
     R"(program p;
type point = record x, y: integer; end;
var a, b: point;
begin
  a.y := b.x;
end.
)"},
    {&messages::kUnusedVariable, R"(program p;
var n: integer; b: boolean;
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
    {&messages::kUnusedParameter, R"(program p;
procedure show(n: integer);
begin
  write(1);
end;
begin
  show(2);
end.
)",
     R"(program p;
procedure show(n: integer);
begin
  write(n);
end;
begin
  show(2);
end.
)"},
    {&messages::kUnusedSubprogram, R"(program p;
procedure show(n: integer);
begin
  write(n);
end;
begin
  write(1);
end.
)",
     R"(program p;
procedure show(n: integer);
begin
  write(n);
end;
begin
  show(1);
end.
)"},
    {&kConstantCondition, R"(program p;
var n: integer;
begin
  if (1 > 0) then write(n);
end.
)",
     R"(program p;
var n: integer;
begin
  if (n > 0) then write(n);
end.
)"},
    {&kRangeOutsideSet, R"(program p;
type digits = set of 0..9;
var s, t: digits;
begin
  s := [1..10];
  t := [];
end.
)",
     R"(program p;
type digits = set of 0..9;
var s, t: digits;
begin
  s := [1..9];
  t := [];
end.
)"},
    {&kResultMayBeUnset, R"(program p;
function sign(n: integer): integer;
begin
  if (n > 0) then sign := 1;
end;
begin
  write(sign(5));
end.
)",
     R"(program p;
function sign(n: integer): integer;
begin
  if (n > 0) then sign := 1; else sign := 0;
end;
begin
  write(sign(5));
end.
)"},
    {&kDanglingPointer, R"(program p;
function cell(): ^integer;
var n: integer;
begin
  cell := @n;
end;
begin
  write(cell());
end.
)",
     R"(program p;
var n: integer;
function cell(): ^integer;
begin
  cell := @n;
end;
begin
  write(cell());
end.
)"},
});

}  // namespace

std::span<const Explanation> semantic_explanations() {
  return kSemanticExplanations;
}

}  // namespace pasqal::lang::pasqal
