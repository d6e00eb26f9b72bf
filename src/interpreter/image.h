#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

#include "ir/program.h"

// A program made ready to run: names are resolved, labels are gone, and constants lie in memory,
// so that every operand is fetched the same way.
namespace pasqal::interpreter {

// Wider than any language's integers, so that an overflow shows and no value looks like `kUnset`.
using Word = std::int64_t;
inline constexpr Word kUnset = std::numeric_limits<Word>::min();

// Globals and frames together take at most 256 MiB.
inline constexpr std::int32_t kMaxWords = std::int32_t{1} << 25;

// Sizes stop growing once they cannot fit, so that no offset overflows.
constexpr std::int32_t grown(std::int64_t size, std::int64_t more) {
  return static_cast<std::int32_t>(std::min<std::int64_t>(size + more, kMaxWords + 1));
}

// Address 0 is left unused, so that a pointer that was never set reaches no variable.
inline constexpr std::int32_t kFirstGlobal = 1;

// The word at `offset` in the newest frame of nesting `level`. For a label, a callee or a string,
// `offset` is instead the index of the instruction, the routine or the string.
struct Place {
  std::int32_t offset = 0;
  std::int32_t field = 0;  // Added to the address, if `indirect`.
  std::uint16_t level = 0;
  bool indirect = false;  // The word holds the address of the value.
};

struct Instruction {
  ir::Opcode opcode;
  Place first;
  Place second;
  Place result;
  std::uint32_t routine = 0;
  const ir::Quad* quad = nullptr;
  // The size of the array, set or record that it works on; or else the highest integer.
  Word bound = 0;
};

// A frame holds parameters, other variables and temporaries, in that order. Arguments are written
// just past its end, where the callee's frame will begin.
struct Routine {
  const ir::Scope* scope = nullptr;
  std::uint32_t entry = 0;
  std::uint32_t level = 0;
  std::uint32_t frame_words = 0;
  std::uint32_t argument_words = 0;  // Of its longest call.

  // Past `kMaxWords` it is not exact, but such a frame is never made.
  std::size_t words() const { return std::size_t{frame_words} + argument_words; }
};

// The main program's frame starts at address 0, and its constants lie after its temporaries.
struct Image {
  std::vector<Instruction> code;
  std::vector<Routine> routines;  // One for each scope, in the same order.
  std::vector<Word> memory;       // The main program's frame as the run begins, if it fits.
};

// The image points into `program`, which must outlive it.
Image load(const ir::Program& program);

}  // namespace pasqal::interpreter
