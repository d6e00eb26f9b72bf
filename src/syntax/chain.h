#pragma once

#include <algorithm>
#include <vector>

#include "syntax/tree.h"

namespace pasqal::syntax {

// `a + b - c` leans left, and may be too long to recurse into. This gives its operations, which
// are nodes of one kind, from the first to be done to the last.
template <typename Kind, typename Field>
std::vector<const Node*> left_chain(const Node& last, Kind operation, Field left) {
  std::vector<const Node*> chain;
  for (const Node* node = &last; node->is(operation); node = &node->child(left)) {
    chain.push_back(node);
  }
  std::ranges::reverse(chain);
  return chain;
}

}  // namespace pasqal::syntax
