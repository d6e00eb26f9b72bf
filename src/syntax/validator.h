#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "syntax/grammar.h"
#include "syntax/recogniser.h"
#include "syntax/text_change.h"

namespace pasqal::syntax {

// Tells whether a text is free of lexical and syntax errors, reading little more than what changed
// since the last text that was.
class Validator {
 public:
  explicit Validator(const Grammar& grammar)
      : grammar_(grammar), checkpoints_{{0, Recogniser(grammar)}} {}

  // `change` leads from the last accepted text, or from an empty one, to `text`.
  bool accepts(std::string_view text, TextChange change);

 private:
  // The recogniser as it was just before the token that starts at `offset`.
  struct Checkpoint {
    std::uint32_t offset;
    Recogniser recogniser;
  };

  void replace_checkpoints(std::size_t from, std::size_t to, std::vector<Checkpoint> fresh,
                           TextChange change);

  const Grammar& grammar_;
  std::vector<Checkpoint> checkpoints_;
};

}  // namespace pasqal::syntax
