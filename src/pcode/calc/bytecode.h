#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "base/diagnostic.h"
#include "pcode/calc/program.h"

// The `.pbc` file, whose layout is in docs/calc.md.
namespace pasqal::pcode::calc {

inline constexpr std::string_view kMagic = "\x89PBC\r\n\x1A\n";
inline constexpr std::uint16_t kVersion = 1;

// `positions` has the place in the source of each instruction.
std::string encode(const Program& program, std::span<const Position> positions);
// A whole file, with its header and checksum, around any body.
std::string seal(std::string_view body);

struct Bytecode {
  Program program;
  std::vector<Position> positions;
};

// A sound program, or why the bytes are none.
std::variant<Bytecode, Diagnostic> decode(std::string_view file);

}  // namespace pasqal::pcode::calc
