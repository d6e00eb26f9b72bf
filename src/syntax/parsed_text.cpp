#include "syntax/parsed_text.h"

#include <utility>

#include "syntax/recovery.h"

namespace pasqal::syntax {
namespace {

// A shorter text is validated in less time than a thread takes to start.
constexpr std::size_t kBytesWorthAThread = std::size_t{16} << 10;
constexpr bool kParseCanStop = PASQAL_PARSE_CAN_STOP;

}  // namespace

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
  const bool worth_a_thread = tree_.text().empty() && text.size() >= kBytesWorthAThread;
  if (kParseCanStop && spare_core_ != nullptr && worth_a_thread) {
    if (const std::optional<bool> valid = parse_while_validating(text, change)) {
      return *valid;
    }
  }
  if (!validator_.accepts(text, change)) {
    return false;
  }
  tree_.reparse(text, change);
  return true;
}

// The validator is several times as fast, so it stops the parser before that gets to an error.
std::optional<bool> ParsedText::parse_while_validating(std::string_view text, TextChange change) {
  Tree::Draft draft;
  const auto parse = [&] { tree_.parse_draft(text, draft); };
  const auto validate = [&] {
    if (!validator_.accepts(text, change)) {
      draft.abandon();
    }
  };
  if (!spare_core_(parse, validate)) {
    return std::nullopt;
  }
  return tree_.adopt(draft, text);
}

}  // namespace pasqal::syntax
