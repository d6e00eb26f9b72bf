#pragma once

#include <cstddef>
#include <vector>

#include "base/diagnostic.h"
#include "base/source_text.h"
#include "engine/front_end.h"
#include "engine/options.h"
#include "engine/unit.h"
#include "syntax/parsed_text.h"

namespace pasqal {

// Of errors, and again of warnings. Nobody reads further, and each costs a search for its cause.
inline constexpr std::size_t kMaxListed = 100;

// All that is wrong with one version of a file.
struct Verdict {
  std::vector<Diagnostic> diagnostics = {};  // In source order.
  std::size_t error_count = 0;
  std::size_t warning_count = 0;
};

// Joins the syntax errors with the findings of all units, fresh or cached, less those that only
// echo another mistake. `file` is null if there was no tree to check.
Verdict reach_verdict(const SourceText& source, const syntax::ParsedText& parsed, const Unit* file,
                      const FrontEnd& front_end, const Options& options);

}  // namespace pasqal
