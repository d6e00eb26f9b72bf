#include "syntax/validator.h"

#include <iterator>
#include <utility>

#include "syntax/scanner.h"

namespace pasqal::syntax {
namespace {

constexpr std::size_t kTokensPerCheckpoint = 200;
// More than the scanner ever looks past the end of a token.
constexpr std::uint32_t kLookaheadBytes = 16;

}  // namespace

bool Validator::accepts(std::string_view text, TextChange change) {
  std::size_t kept = 1;
  while (kept < checkpoints_.size() && checkpoints_[kept].offset + kLookaheadBytes < change.begin) {
    ++kept;
  }
  Scanner scanner(grammar_, text, checkpoints_[kept - 1].offset);
  Recogniser recogniser = checkpoints_[kept - 1].recogniser;
  std::vector<Checkpoint> fresh;
  std::size_t ahead = kept;
  for (std::size_t count = 1;; ++count) {
    const Token token = scanner.next();
    if (token.span.begin >= change.new_end) {
      const std::uint32_t old_offset = token.span.begin - change.new_end + change.old_end;
      while (ahead < checkpoints_.size() && checkpoints_[ahead].offset < old_offset) {
        ++ahead;
      }
      // The same state before the same remaining text: the rest is known to be valid.
      if (ahead < checkpoints_.size() && checkpoints_[ahead].offset == old_offset &&
          checkpoints_[ahead].recogniser == recogniser) {
        break;
      }
    }
    if (count % kTokensPerCheckpoint == 0) {
      fresh.push_back({token.span.begin, recogniser});
    }
    const bool fits = token.terminal == kComment || recogniser.feed(token.terminal);
    if (!fits || token.flaw != Flaw::None || recogniser.too_deep()) {
      return false;
    }
    if (token.terminal == kEndOfText) {
      ahead = checkpoints_.size();
      break;
    }
  }
  replace_checkpoints(kept, ahead, std::move(fresh), change);
  return true;
}

void Validator::replace_checkpoints(std::size_t from, std::size_t to, std::vector<Checkpoint> fresh,
                                    TextChange change) {
  for (std::size_t index = to; index < checkpoints_.size(); ++index) {
    checkpoints_[index].offset += change.new_end - change.old_end;
  }
  const auto gap = checkpoints_.erase(checkpoints_.begin() + from, checkpoints_.begin() + to);
  checkpoints_.insert(gap, std::make_move_iterator(fresh.begin()),
                      std::make_move_iterator(fresh.end()));
}

}  // namespace pasqal::syntax
