#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "engine/compilation.h"

namespace pasqal::views {

enum class View { Tokens, Tree, Symbols, Quads, Assembly, Counts };

// By its name on the command line.
std::optional<View> view_named(std::string_view name);

// Tokens, the tree and the symbols can be shown for a text with errors; code cannot.
bool needs_valid_program(View view);

struct ViewRequest {
  View view;
  std::string scope = {};  // A whole name, or its last parts: `bench.f17` or `f17`.
  bool json = false;
  Locale locale = Locale::English;
};

// Its message lists the scopes that the file has.
class UnknownScope : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

std::string render_view(Compilation& compilation, const ViewRequest& request);

}  // namespace pasqal::views
