#include "syntax/repair_search.h"

#include <algorithm>
#include <iterator>
#include <utility>
#include <vector>

#include "syntax/repair_candidates.h"

namespace pasqal::syntax {
namespace {

// A repair convinces if parsing then reaches the end of the line, or goes on this long.
constexpr std::size_t kConvincingRun = 10;
constexpr std::size_t kShortestRun = 2;
constexpr std::size_t kLongestSkipInLine = 40;
// A rival that costs less than this much more makes a repair a guess.
constexpr int kClearLead = 3;
constexpr std::size_t kLongestEnding = std::size_t{16} * kMaxNesting;

// A repair on trial, with the parser's state before the token `next`.
struct Runner {
  Repair repair;
  Recogniser state;
  std::size_t next;
  std::optional<int> rival_cost = {};  // Of the cheapest other repair that came to the same state.
};

// Feeds tokens up to `goal`, or through the end of the text.
bool advance(const ErrorSite& site, Runner& runner, std::size_t goal) {
  for (; runner.next < goal && runner.next <= site.end_of_text(); ++runner.next) {
    if (!runner.state.feed(site.token(runner.next).terminal)) {
      return false;
    }
  }
  return true;
}

std::size_t convincing_goal(const ErrorSite& site, std::size_t resume) {
  const std::size_t from = std::max(resume, site.error());
  std::size_t goal = resume > site.error() ? from : from + 1;
  // A stray character further on is a mistake of its own, and says nothing against a repair.
  const auto is_later_stray = [&] { return goal > from && site.token(goal).terminal == kStray; };
  while (goal < from + kConvincingRun && !site.starts_line(goal) && !is_later_stray()) {
    ++goal;
  }
  return std::max(goal, from + kShortestRun);
}

void enter_if_convincing(const ErrorSite& site, std::vector<Repair> repairs,
                         std::vector<Runner>& runners) {
  for (Repair& repair : repairs) {
    if (std::optional<Recogniser> state = site.apply(repair)) {
      const std::size_t resume = repair.edits.back().end();
      Runner runner{std::move(repair), std::move(*state), resume};
      if (advance(site, runner, convincing_goal(site, resume))) {
        runners.push_back(std::move(runner));
      }
    }
  }
}

// Runners in one state share their fate, so only the cheapest, which comes first, need go on.
void merge_equal(std::vector<Runner>& runners) {
  for (auto kept = runners.begin(); kept != runners.end(); ++kept) {
    const auto same = [&](const Runner& other) {
      return other.next == kept->next && other.state == kept->state;
    };
    const auto rival = std::find_if(std::next(kept), runners.end(), same);
    if (rival != runners.end()) {
      kept->rival_cost =
          std::min(kept->rival_cost.value_or(rival->repair.cost), rival->repair.cost);
      runners.erase(std::remove_if(rival, runners.end(), same), runners.end());
    }
  }
}

// All read on in step until one is left. The winner will be parsed that far anyway, so all the
// races of a file together cost a few passes over it.
Repair race(const ErrorSite& site, std::vector<Runner> runners) {
  std::stable_sort(runners.begin(), runners.end(),
                   [](const Runner& a, const Runner& b) { return a.repair.cost < b.repair.cost; });
  for (std::size_t goal = site.error() + 1; runners.size() > 1 && goal <= site.end_of_text() + 1;
       ++goal) {
    std::vector<Runner> standing;
    for (Runner& runner : runners) {
      if (advance(site, runner, goal)) {
        standing.push_back(std::move(runner));
      }
    }
    if (standing.empty()) {
      break;
    }
    runners = std::move(standing);
    merge_equal(runners);
  }
  Runner& winner = runners.front();
  if (!winner.repair.diagnostic) {
    const int clear = winner.repair.cost + kClearLead;
    const bool outran_rest = runners.size() == 1 || runners[1].repair.cost >= clear;
    winner.repair.certain = outran_rest && winner.rival_cost.value_or(clear) >= clear;
  }
  return std::move(winner.repair);
}

// Where one habit is repeated on several lines, a change further up, such as `const` for `begin`,
// could outrun the right repair just by making them all legal.
void prefer_the_errors_line(const ErrorSite& site, std::vector<Runner>& runners) {
  std::size_t line_start = site.error();
  while (line_start > site.earliest() && !site.starts_line(line_start)) {
    --line_start;
  }
  const auto blames_earlier_line = [&](const Runner& runner) {
    return !runner.repair.diagnostic && runner.repair.edits.front().at < line_start;
  };
  if (line_start < site.error() && !std::ranges::all_of(runners, blames_earlier_line)) {
    std::erase_if(runners, blames_earlier_line);
  }
}

// Dropping the `;` between two statements could outrun the right repair by hiding a mistake in the
// second, or make one that is not there.
void keep_lines_apart(const ErrorSite& site, std::vector<Runner>& runners) {
  const auto joins_lines = [&](const Runner& runner) {
    const TokenEdit& edit = runner.repair.edits.back();
    return !runner.repair.diagnostic && edit.removed > 0 && site.is(edit.end() - 1, ";") &&
           site.starts_afresh(edit.end()) &&
           site.token(edit.end()).terminal == site.grammar().identifier();
  };
  if (!std::ranges::all_of(runners, joins_lines)) {
    std::erase_if(runners, joins_lines);
  }
}

bool lacks_terminator_at_line_end(const ErrorSite& site) {
  const Terminal terminator = site.grammar().match_punctuation(";");
  Recogniser state = site.state_before(site.error());
  return site.starts_line(site.error()) && state.feed(terminator) &&
         state.feed(site.token(site.error()).terminal);
}

// A known mistake is believed even if another follows on its line.
std::optional<Repair> first_that_fits(const ErrorSite& site, const std::vector<Repair>& repairs) {
  for (const Repair& repair : repairs) {
    if (std::optional<Recogniser> state = site.apply(repair)) {
      const std::size_t resume = repair.edits.back().end();
      Runner runner{repair, *state, resume};
      if (advance(site, runner, std::max(resume, site.error()) + kShortestRun) ||
          (runner.next > site.error() &&
           lacks_terminator_at_line_end(site.moved_to(*state, resume, runner.next)))) {
        return repair;
      }
    }
  }
  return std::nullopt;
}

// A small repair that is soon stopped is still believed if what stops it is plainly another
// mistake.
std::optional<Repair> slip_before_another(const ErrorSite& site, std::vector<Repair> repairs) {
  std::ranges::stable_sort(repairs, {}, &Repair::cost);
  for (const Repair& repair : repairs) {
    const std::size_t resume = repair.edits.back().end();
    const std::optional<Recogniser> state = site.apply(repair);
    if (!state || repair.edits.front().at != site.error()) {
      continue;
    }
    Runner runner{repair, *state, resume};
    if (advance(site, runner, convincing_goal(site, resume)) || runner.next == resume) {
      continue;
    }
    const ErrorSite next = site.moved_to(*state, resume, runner.next);
    std::vector<Repair> named = site.grammar().known_mistakes(next);
    std::erase_if(named, [](const Repair& each) { return !each.diagnostic; });
    if (lacks_terminator_at_line_end(next) || first_that_fits(next, named)) {
      return repair;
    }
  }
  return std::nullopt;
}

// In a row of like mistakes, such as late declarations, each stops the repair of the one before.
std::optional<Repair> first_of_a_row(const ErrorSite& site, const std::vector<Repair>& known) {
  for (const Repair& repair : known) {
    const TokenEdit& edit = repair.edits.front();
    const bool only_removes = repair.edits.size() == 1 && edit.inserted.empty();
    if (!repair.diagnostic || !only_removes || edit.end() <= site.error()) {
      continue;
    }
    const std::optional<Recogniser> state = site.apply(repair);
    if (!state || state->expects(site.token(edit.end()).terminal)) {
      continue;
    }
    const auto is_alike = [&](const Repair& other) {
      return other.diagnostic && other.diagnostic->kind == repair.diagnostic->kind;
    };
    const ErrorSite next = site.moved_to(*state, edit.end(), edit.end());
    if (std::ranges::any_of(site.grammar().known_mistakes(next), is_alike)) {
      return repair;
    }
  }
  return std::nullopt;
}

// Within a line, a keyword that fits as a name was meant as one.
// A `;` left out before a line with a mistake of its own. One edit that makes a single statement
// of both lines would parse further, but the layout is against it.
std::optional<Repair> terminator_before_another(const ErrorSite& site) {
  if (!site.starts_afresh(site.error()) || !lacks_terminator_at_line_end(site)) {
    return std::nullopt;
  }
  const Repair repair{.edits = {site.insert(site.error(), ";")}, .certain = true};
  Runner runner{repair, *site.apply(repair), site.error()};
  if (advance(site, runner, convincing_goal(site, site.error()))) {
    return std::nullopt;  // It can win the race by itself.
  }
  const bool plainly_begins = runner.next >= site.error() + kShortestRun ||
                              site.grammar().is_keyword(site.token(site.error()).terminal);
  return plainly_begins ? repair : slip_before_another(site, {repair});
}

bool drops_keyword(const ErrorSite& site, const Repair& repair) {
  const Grammar& grammar = site.grammar();
  const TokenEdit& edit = repair.edits.front();
  const bool is_name =
      edit.inserted == std::vector{grammar.identifier()} && !site.starts_line(edit.at);
  return !repair.diagnostic && edit.removed > 0 && !is_name &&
         grammar.is_keyword(site.token(edit.at).terminal);
}

// Drops as much of the error's line as it takes; failing that, as little of what follows.
std::optional<Repair> skip_to_safety(const ErrorSite& site) {
  std::vector<Runner> runners;
  bool in_line = true;
  for (std::size_t resume = site.error(); resume <= site.end_of_text(); ++resume) {
    if (!in_line && !runners.empty()) {
      break;
    }
    enter_if_convincing(site, skipping_repairs(site, resume), runners);
    const std::size_t skipped = resume - site.error();
    in_line =
        in_line && skipped < kLongestSkipInLine && (skipped == 0 || !site.starts_line(resume));
  }
  if (runners.empty()) {
    return std::nullopt;
  }
  Repair repair = race(site, std::move(runners));
  repair.certain = false;
  return repair;
}

std::optional<Repair> end_text_here(const ErrorSite& site) {
  const Recogniser& state = site.state_before(site.error());
  Repair repair{{{site.error(), site.end_of_text() - site.error(),
                  closing_sequence(site.grammar(), state, kLongestEnding)}}};
  const std::optional<Recogniser> closed = site.apply(repair);
  return closed && closed->expects(kEndOfText) ? std::optional(std::move(repair)) : std::nullopt;
}

}  // namespace

std::optional<Repair> find_repair(const ErrorSite& site) {
  if (site.state_before(site.error()).expected() == std::vector{kEndOfText}) {
    return end_text_here(site);
  }
  const std::vector<Repair> known = site.grammar().known_mistakes(site);
  if (std::optional<Repair> repair = first_of_a_row(site, known)) {
    return repair;
  }
  std::vector<Runner> runners;
  enter_if_convincing(site, known, runners);
  if (known.empty()) {
    if (std::optional<Repair> repair = terminator_before_another(site)) {
      return repair;
    }
  }
  std::vector<Repair> small = small_repairs(site);
  enter_if_convincing(site, small, runners);
  if (!runners.empty()) {
    prefer_the_errors_line(site, runners);
    keep_lines_apart(site, runners);
    Repair winner = race(site, std::move(runners));
    // Keywords are seldom typed by accident: two plain mistakes are likelier.
    if (drops_keyword(site, winner)) {
      std::erase_if(small, [](const Repair& each) { return each.edits.front().removed > 0; });
      return slip_before_another(site, small).value_or(winner);
    }
    return winner;
  }
  if (std::optional<Repair> repair = first_that_fits(site, known)) {
    return repair;
  }
  if (lacks_terminator_at_line_end(site)) {
    return Repair{.edits = {site.insert(site.error(), ";")}, .certain = true};
  }
  if (std::optional<Repair> repair = slip_before_another(site, small)) {
    return repair;
  }
  if (std::optional<Repair> repair = skip_to_safety(site)) {
    return repair;
  }
  return end_text_here(site);
}

}  // namespace pasqal::syntax
