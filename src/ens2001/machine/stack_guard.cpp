#include "ens2001/machine/stack_guard.h"

namespace pasqal::ens2001 {

StackGuard::StackGuard(const Image& image) : content_(image.content.data()) {
  while (end_of_program_ > 0 && content_[end_of_program_ - 1] == Content::Free) {
    --end_of_program_;
  }
  // RES cannot take the last word, so a block meant for the first stack ends just below it.
  const Word top = image.stack_pointer;
  stack_is_in_data_ = content_[top] == Content::Reserved ||
                      (top == kLastAddress && content_[top - 1] == Content::Reserved);
}

bool StackGuard::forbids_frame(Word old_top, Word new_top) const {
  for (Word address = old_top; address != new_top; --address) {
    if (forbids(address)) {
      return true;
    }
  }
  return false;
}

void StackGuard::relocate(Word top) {
  // A label after a block names the word just past it.
  const Content below = content_[static_cast<Word>(top - 1)];
  if (content_[top] != Content::Free || below == Content::Reserved || below == Content::Data) {
    stack_is_in_data_ = true;
    chosen_top_ = top;
  }
}

}  // namespace pasqal::ens2001
