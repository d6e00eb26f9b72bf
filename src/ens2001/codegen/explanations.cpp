#include <array>

#include "base/run_messages.h"
#include "ens2001/codegen/messages.h"
#include "ens2001/codegen/target.h"

namespace pasqal::ens2001 {
namespace {

constexpr Explanation kTooLarge{&kProgramTooLarge, R"(program large;
type numbers = set of 0..32767;
var a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p: numbers;
    q, r, s, t, u, v, w, x, y, z, a2, b2, c2, d2, e2, f2: numbers;
begin
  a := b + c + d + e + f + g + h + i + j + k + l + m + n + o + p;
  q := r + s + t + u + v + w + x + y + z + a2 + b2 + c2 + d2 + e2 + f2;
end.
)",
                                R"(program large;
type numbers = set of 0..255;
var a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p: numbers;
    q, r, s, t, u, v, w, x, y, z, a2, b2, c2, d2, e2, f2: numbers;
begin
  a := b + c + d + e + f + g + h + i + j + k + l + m + n + o + p;
  q := r + s + t + u + v + w + x + y + z + a2 + b2 + c2 + d2 + e2 + f2;
end.
)"};

// What a stray write breaks depends on the code around it, so this one is only sketched.
constexpr Explanation kOverwritten{&kProgramOverwritten, R"(program stray;
var p: ^integer;
begin
  p^ := 30000;  { p points nowhere }
end.
)",
                                   R"(program stray;
var p: ^integer; n: integer;
begin
  p := @n;
  p^ := 30000;
end.
)",
                                   true};

constexpr Explanation kEndlessRecursion{&messages::kStackOverflow, R"(program countdown;
procedure count(n: integer);
begin
  count(n - 1);
end;
begin
  count(3);
end.
)",
                                        R"(program countdown;
procedure count(n: integer);
begin
  if (n > 0) then count(n - 1);
end;
begin
  count(3);
end.
)"};

constexpr Explanation kRangeTooWide{&messages::kSetRange, R"(program digits;
type digit = set of 0..9;
var s: digit; last: integer;
begin
  last := 10;
  s := [1..last];
end.
)",
                                    R"(program digits;
type digit = set of 0..9;
var s: digit; last: integer;
begin
  last := 9;
  s := [1..last];
end.
)"};

constexpr std::string_view kEndlessLoop = R"(program endless;
var n: integer;
begin
  repeat
    n := n + 2;
  until (n = 7);
end.
)";

constexpr std::string_view kEndingLoop = R"(program ending;
var n: integer;
begin
  repeat
    n := n + 2;
  until (n > 7);
end.
)";

constexpr std::array kExplanations{
    kTooLarge,
    kOverwritten,
    kEndlessRecursion,
    kRangeTooWide,
    Explanation{&messages::kStepLimit, kEndlessLoop, kEndingLoop},
    Explanation{&messages::kInterrupted, kEndlessLoop, kEndingLoop, true},
};

}  // namespace

std::span<const Explanation> target_explanations() {
  return kExplanations;
}

}  // namespace pasqal::ens2001
