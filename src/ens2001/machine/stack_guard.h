#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "ens2001/machine/assembler.h"

namespace pasqal::ens2001 {

// Tells a stack that runs into the program from one that the program put in its own data.
// The whole program is off limits until it points SP at its own words; then only its code is.
class StackGuard {
 public:
  explicit StackGuard(const Image& image);

  bool forbids(Word address) const { return content_[address] != Content::Free && guards(address); }

  // Whether moving SP down to make a frame takes in words that are off limits.
  bool forbids_frame(Word old_top, Word new_top) const;

  // The program chose `top` as the place for its stack.
  void relocate(Word top);

  // From the word below this one to the end of memory, all is free.
  bool is_clear_of_program(Word address) const { return address > end_of_program_; }

 private:
  bool guards(Word address) const {
    return address != chosen_top_ && (content_[address] == Content::Code || !stack_is_in_data_);
  }

  const Content* content_;
  std::uint32_t end_of_program_ = kMemoryWords;
  bool stack_is_in_data_ = false;
  std::optional<Word> chosen_top_;  // It may hold a NOP that is only there to carry a label.
};

}  // namespace pasqal::ens2001
