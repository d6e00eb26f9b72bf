#include "syntax/parsed_text.h"

#include <utility>

#include "syntax/recovery.h"

namespace pasqal::syntax {

void ParsedText::update(std::string_view text) {
  diagnostics_.clear();
  mended_ = {};
  has_tree_ = parse_if_valid(text);
  if (has_tree_) {
    return;
  }
  Recovery recovery = recover(grammar_, text);
  diagnostics_ = std::move(recovery.diagnostics);
  if (recovery.mended) {
    mended_ = std::move(*recovery.mended);
    has_tree_ = parse_if_valid(mended_.text());
  }
}

bool ParsedText::parse_if_valid(std::string_view text) {
  const TextChange change = find_change(tree_.text(), text);
  if (!validator_.accepts(text, change)) {
    return false;
  }
  tree_.reparse(text, change);
  return true;
}

}  // namespace pasqal::syntax
