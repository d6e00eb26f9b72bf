#pragma once

#include <string_view>
#include <vector>

#include "base/span.h"

struct TSLanguage;

namespace pasqal::properties {

struct Node {
  std::string_view type;
  Span span;
};

// A text as Tree-sitter alone reads it, with none of the compiler's code in between. Comments are
// left out.
struct PlainParse {
  bool has_errors = false;
  std::vector<Node> tokens = {};
  std::vector<Node> constructs = {};  // The named nodes below the root.
};

PlainParse plain_parse(const TSLanguage* grammar, std::string_view text);

}  // namespace pasqal::properties
