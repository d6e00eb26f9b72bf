#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "ir/program.h"
#include "pcode/pmachine/fragment.h"

namespace pasqal::pmachine {

// All that a fragment's text takes from the rest of the program.
struct Placement {
  std::int32_t first_label = 0;
  std::vector<std::int32_t> offsets = {};  // By `Procedure::variables`.
  std::vector<std::int32_t> entries = {};  // By `Procedure::callees`.

  bool operator==(const Placement&) const = default;
};

// By `Program::scopes`.
std::vector<Placement> place_fragments(const ir::Program& program);

// The mark and the `ENP` that a file starts with, a line each.
std::vector<std::string> opening_lines(const ir::Program& program, const Placement& main);
std::string heading_of(const ir::Procedure& procedure);
std::string line_text(const Line& line, const ir::Procedure& procedure, const Placement& placement);

}  // namespace pasqal::pmachine
