#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace pasqal::ens2001 {

// The routines that generated code calls. Unless its text says otherwise, one takes its arguments
// from R0 on, and may change R0 to R5, A and IY.
enum class Routine : std::uint8_t {
  CheckStack,
  StackOverflow,
  OuterFrame,
  Clear,
  SetUnion,
  SetContains,
  WordContains,
  SetRange,
  RangeError,
  SetLocate,
  Masks,
  Copy,
  ReadInteger,
  ReadCharacter,
  Peek,
  BadInput,
  EndOfInput,
  Overflow,
  IndexError,
  CharacterError,
};

// One bit for each routine.
using Routines = std::uint32_t;

constexpr Routines bit(Routine routine) {
  return Routines{1} << static_cast<int>(routine);
}

// Stack that no scope counts: the routines' calls, arguments that wait for their register, and a
// callee's way from CALL to its own check.
inline constexpr std::int32_t kStackMargin = 16;

// The end of the program, plus all the stack that can be taken between two checks.
inline constexpr std::string_view kStackLimitLabel = "rt_stack_limit";

// The line that is being read.
inline constexpr std::string_view kInputLineLabel = "rt_in_line";

struct RoutineText {
  std::string_view label;
  std::uint32_t words;
  Routines needs;  // Only later ones.
  std::string_view text;
};

// In the order of `Routine`.
std::span<const RoutineText> routine_texts();

inline const RoutineText& text_of(Routine routine) {
  return routine_texts()[static_cast<std::size_t>(routine)];
}

}  // namespace pasqal::ens2001
