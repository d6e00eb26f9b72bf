#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "base/diagnostic.h"
#include "syntax/grammar.h"
#include "syntax/mended_text.h"

namespace pasqal::syntax {

struct Recovery {
  std::vector<Diagnostic> diagnostics;
  std::optional<MendedText> mended;  // Free of errors; absent if recovery gave up.
};

// Finds every lexical and syntax error of a text, one per mistake, and patches each.
Recovery recover(const Grammar& grammar, std::string_view text);

}  // namespace pasqal::syntax
