#include "syntax/repair_candidates.h"

#include <algorithm>
#include <utility>

#include "base/spelling.h"

namespace pasqal::syntax {
namespace {

// An LR parser notices a mistake at the first token that cannot follow it, which may be later.
constexpr std::size_t kTokensBack = 4;
constexpr std::size_t kLongestClosing = 8;

// Costs only rank repairs that get equally far. The likelier the slip, the cheaper.
constexpr int kInsertion = 10;
constexpr int kTerminatorAtLineEnd = 4;
constexpr int kUnfinishedLine = 6;
constexpr int kInventedName = 12;
constexpr int kDeletion = 11;
constexpr int kDeletedName = 14;
constexpr int kDeletedDouble = 6;
constexpr int kReplacement = 17;
constexpr int kKeywordAsName = 13;
constexpr int kMistyping = 7;
constexpr int kPerTokenBack = 6;

int insertion_cost(const ErrorSite& site, std::size_t at, Terminal terminal) {
  const Grammar& grammar = site.grammar();
  if (grammar.name(terminal) == ";" && site.starts_line(at)) {
    return kTerminatorAtLineEnd;
  }
  return grammar.is_open(terminal) ? kInventedName : kInsertion;
}

int deletion_cost(const ErrorSite& site, std::size_t index) {
  const Terminal terminal = site.token(index).terminal;
  if (terminal == kStray) {
    return 0;
  }
  if (index > 0 && site.text(index) == site.text(index - 1)) {
    return kDeletedDouble;
  }
  return site.grammar().is_open(terminal) ? kDeletedName : kDeletion;
}

int replacement_cost(const ErrorSite& site, std::size_t index, Terminal terminal) {
  if (resembles(site, index, terminal)) {
    return kMistyping;
  }
  const Grammar& grammar = site.grammar();
  const bool keyword = grammar.is_keyword(site.token(index).terminal);
  return keyword && terminal == grammar.identifier() ? kKeywordAsName : kReplacement;
}

Repair priced(const ErrorSite& site, TokenEdit edit) {
  int cost = kPerTokenBack * static_cast<int>(site.error() - edit.at);
  if (edit.removed == 1 && edit.inserted.size() == 1) {
    cost += replacement_cost(site, edit.at, edit.inserted[0]);
  } else {
    for (std::size_t index = edit.at; index < edit.end(); ++index) {
      cost += deletion_cost(site, index);
    }
    for (const Terminal terminal : edit.inserted) {
      cost += insertion_cost(site, edit.at, terminal);
    }
  }
  return {.edits = {std::move(edit)}, .cost = cost};
}

void add_repairs_at(const ErrorSite& site, std::size_t at, std::vector<Repair>& repairs) {
  const Terminal found = site.token(at).terminal;
  const Terminal following = site.token(at + 1).terminal;
  Recogniser state = site.state_before(at);
  for (const Terminal terminal : site.state_before(at).expected()) {
    if (terminal == kEndOfText) {
      continue;
    }
    state = site.state_before(at);
    state.feed(terminal);
    if (state.expects(found)) {
      repairs.push_back(priced(site, {at, 0, {terminal}}));
    }
    if (terminal != found && (following == kStray || state.expects(following))) {
      repairs.push_back(priced(site, {at, 1, {terminal}}));
    }
  }
  repairs.push_back(priced(site, {at, 1}));
  if (!site.starts_line(at + 1)) {
    repairs.push_back(priced(site, {at, 2}));
  }
  std::vector<Terminal> pair = closing_sequence(site.grammar(), site.state_before(at), 2);
  if (pair.size() == 2) {
    const bool ends_a_line = site.grammar().name(pair.back()) == ";" && site.starts_afresh(at);
    repairs.push_back(priced(site, {at, 0, std::move(pair)}));
    if (ends_a_line) {
      repairs.back().cost = kUnfinishedLine;
    }
  }
}

}  // namespace

std::vector<Terminal> closing_sequence(const Grammar& grammar, Recogniser state,
                                       std::size_t limit) {
  const std::span<const Terminal> closers = grammar.closing_tokens();
  std::vector<Terminal> sequence;
  while (sequence.size() < limit && !state.expects(kEndOfText)) {
    const auto closer = std::find_if(closers.begin(), closers.end(),
                                     [&](Terminal terminal) { return state.expects(terminal); });
    if (closer == closers.end()) {
      break;
    }
    state.feed(*closer);
    sequence.push_back(*closer);
  }
  return sequence;
}

std::vector<Repair> small_repairs(const ErrorSite& site) {
  std::vector<Repair> repairs;
  const std::size_t reach = std::min(kTokensBack, site.error() - site.earliest());
  for (std::size_t back = 0; back <= reach; ++back) {
    add_repairs_at(site, site.error() - back, repairs);
  }
  return repairs;
}

std::vector<Repair> skipping_repairs(const ErrorSite& site, std::size_t resume) {
  const std::size_t error = site.error();
  const Terminal next = site.token(resume).terminal;
  std::vector<Repair> repairs;
  if (next == kStray) {
    return repairs;
  }
  Recogniser state = site.state_before(error);
  TokenEdit edit{error, resume - error};
  if (state.expects(next)) {
    repairs.push_back({{edit}});
  }
  for (const Terminal closer : closing_sequence(site.grammar(), state, kLongestClosing)) {
    state.feed(closer);
    edit.inserted.push_back(closer);
    if (state.expects(next)) {
      repairs.push_back({{edit}});
    }
  }
  for (std::size_t at = error; at > site.earliest() && !site.starts_line(at); --at) {
    if (site.state_before(at - 1).expects(next)) {
      repairs.push_back({{{at - 1, resume - at + 1}}});
    }
  }
  for (Repair& repair : repairs) {
    const TokenEdit& only = repair.edits.front();
    repair.cost =
        static_cast<int>((only.removed * kDeletion) + (only.inserted.size() * kInsertion));
  }
  return repairs;
}

bool resembles(const ErrorSite& site, std::size_t index, Terminal meant) {
  const Grammar& grammar = site.grammar();
  const Terminal found = site.token(index).terminal;
  const std::string_view written = site.text(index);
  const std::string_view spelling = grammar.spelling(meant);
  if (grammar.is_keyword(meant)) {
    return found == grammar.identifier() && written.size() > 1 &&
           misspelling_distance(written, spelling).has_value();
  }
  if (grammar.is_open(meant) || grammar.is_open(found) || written.empty()) {
    return false;
  }
  constexpr std::string_view kAlike = ",.;:";
  const auto is_alike = [&](std::string_view mark) {
    return mark.size() == 1 && kAlike.find(mark) != std::string_view::npos;
  };
  return spelling.find(written) != std::string_view::npos ||
         written.find(spelling) != std::string_view::npos ||
         (is_alike(written) && is_alike(spelling));
}

}  // namespace pasqal::syntax
