#pragma once

#include <cstdint>
#include <unordered_map>

#include "engine/checker.h"
#include "ir/program.h"
#include "lang/ajs/code.h"
#include "lang/ajs/typing.h"

namespace pasqal::lang::ajs {

// What those literals of a procedure that are no values stand for, by their words.
struct LiteralTable {
  std::unordered_map<std::int64_t, DataTypePtr> types;
  std::unordered_map<std::int64_t, OverloadsPtr> choices;
};

inline constexpr std::string_view kProgramName = "main";

// The quadruples that are run. The code must be sound.
ir::Procedure lower(const Code& code, const Typing& typing, const Checker& checker,
                    LiteralTable& table);

}  // namespace pasqal::lang::ajs
