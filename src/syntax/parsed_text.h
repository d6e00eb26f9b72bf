#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "base/diagnostic.h"
#include "base/spare_core.h"
#include "syntax/grammar.h"
#include "syntax/mended_text.h"
#include "syntax/tree.h"
#include "syntax/validator.h"

namespace pasqal::syntax {

// The syntax of one file through its versions: its lexical and syntax errors, and a tree without
// any. Where there are errors, the tree is that of the mended text.
class ParsedText {
 public:
  explicit ParsedText(const Grammar& grammar, SpareCore spare_core = nullptr)
      : grammar_(grammar), spare_core_(spare_core), validator_(grammar), tree_(grammar) {}

  void update(std::string_view text);

  // Their spans are in the text as given.
  const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }
  // No patches if there are no errors.
  const MendedText& mended() const { return mended_; }

  // False if recovery gave up.
  bool has_tree() const { return has_tree_; }
  Tree& tree() const { return tree_; }
  const Grammar& grammar() const { return grammar_; }

 private:
  bool parse_if_valid(std::string_view text);
  // Whether the text is valid; nothing if there was no core for it.
  std::optional<bool> parse_while_validating(std::string_view text, TextChange change);

  const Grammar& grammar_;
  SpareCore spare_core_;
  Validator validator_;
  mutable Tree tree_;  // Reading a node fills the tree's cache of them.
  bool has_tree_ = false;
  MendedText mended_;
  std::vector<Diagnostic> diagnostics_;
};

}  // namespace pasqal::syntax
