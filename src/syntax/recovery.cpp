#include "syntax/recovery.h"

#include <algorithm>
#include <string>
#include <utility>

#include "syntax/error_site.h"
#include "syntax/messages.h"
#include "syntax/recogniser.h"
#include "syntax/repair_search.h"
#include "syntax/repair_wording.h"
#include "syntax/scanner.h"

namespace pasqal::syntax {
namespace {

// How many tokens before an error a repair may reach.
constexpr std::size_t kWindow = 48;
constexpr std::ptrdiff_t kNulsOfBinaryData = 8;

class Mender {
 public:
  Mender(const Grammar& grammar, std::string_view text) : grammar_(grammar), text_(text) {}

  Recovery run() && {
    const bool scanned = scan();
    if (!parse(scanned) || !scanned) {
      return {std::move(diagnostics_), std::nullopt};
    }
    patch_flawed_tokens();
    return {std::move(diagnostics_), MendedText(text_, std::move(patches_))};
  }

 private:
  bool scan() {
    Scanner scanner(grammar_, text_);
    bool after_disruption = false;
    while (tokens_.empty() || tokens_.back().terminal != kEndOfText) {
      Token token = scanner.next();
      if (scanner.diagnostics().size() > kMaxRepairs) {
        scanner.diagnostics().resize(kMaxRepairs);
        diagnostics_ = std::move(scanner.diagnostics());
        tokens_.push_back({.span = token.span});
        disrupted_.push_back(true);
        return give_up(token.span);
      }
      const bool disruptive = token.flaw == Flaw::Disruptive;
      if (token.terminal != kComment) {
        tokens_.push_back(token);
        disrupted_.push_back(disruptive || after_disruption);
        after_disruption = disruptive && token.terminal != kStray;
      } else if (token.flaw != Flaw::None) {
        patches_.push_back({token.span, "", disruptive ? Trust::TextLost : Trust::Certain});
        after_disruption = after_disruption || disruptive;
      }
    }
    diagnostics_ = std::move(scanner.diagnostics());
    return true;
  }

  bool give_up(Span where) {
    diagnostics_.push_back({&messages::kTooManyErrors, where, {std::to_string(kMaxRepairs)}});
    return false;
  }

  // `behind` trails `ahead` by the window, so that an error can be looked at from before.
  bool parse(bool whole_text) {
    removed_.resize(tokens_.size());
    Recogniser ahead(grammar_);
    Recogniser behind = ahead;
    std::size_t earliest = 0;
    std::size_t repairs = 0;
    for (std::size_t next = 0; next < tokens_.size();) {
      if (ahead.feed(tokens_[next].terminal)) {
        if (ahead.too_deep()) {
          diagnostics_.push_back(
              {&messages::kNestingTooDeep, tokens_[next].span, {std::to_string(kMaxNesting)}});
          return false;
        }
        if (++next - earliest > kWindow) {
          behind.feed(tokens_[earliest++].terminal);
        }
        continue;
      }
      if (++repairs > kMaxRepairs) {
        return whole_text && give_up(tokens_[next].span);
      }
      const ErrorSite site(grammar_, text_, tokens_, behind, earliest, next);
      const std::optional<Repair> repair = find_repair(site);
      if (!repair) {
        diagnostics_.push_back(describe_repair(site, {{{next, 2}}}));
        return false;
      }
      record(site, *repair);
      ahead = *site.apply(*repair);
      behind = ahead;
      next = earliest = repair->edits.back().end();
    }
    return true;
  }

  void record(const ErrorSite& site, const Repair& repair) {
    const std::size_t first = std::min(repair.edits.front().at, site.error());
    const bool already_told = std::any_of(disrupted_.begin() + first,
                                          disrupted_.begin() + site.error() + 1, std::identity());
    if (!already_told) {
      diagnostics_.push_back(repair.diagnostic ? *repair.diagnostic
                                               : describe_repair(site, repair));
    }
    for (const TokenEdit& edit : repair.edits) {
      patch(edit, trust_in(repair, edit, already_told));
    }
  }

  Trust trust_in(const Repair& repair, const TokenEdit& edit, bool disrupted) const {
    const auto inserts = [&](const auto& test) {
      return std::any_of(edit.inserted.begin(), edit.inserted.end(), test);
    };
    if (repair.diagnostic) {
      return repair.certain ? Trust::Certain : Trust::Guess;
    }
    const bool was_keyword = edit.removed == 1 && grammar_.is_keyword(tokens_[edit.at].terminal);
    if (inserts([&](Terminal t) { return t == grammar_.identifier(); }) && !was_keyword) {
      return Trust::NameLost;
    }
    // A bracket may belong further back than any repair reaches.
    const bool invents =
        inserts([&](Terminal t) { return grammar_.is_open(t) || grammar_.nesting_step(t) < 0; });
    // Even when no other repair parses, the token that was dropped may have been the right one.
    const bool only_adds = edit.removed == 0 && !invents;
    return repair.certain && only_adds && !disrupted ? Trust::Certain : Trust::Guess;
  }

  void patch(const TokenEdit& edit, Trust trust) {
    std::string inserted;
    for (const Terminal terminal : edit.inserted) {
      inserted += inserted.empty() ? "" : " ";
      inserted += grammar_.spelling(terminal);
    }
    if (edit.removed == 0) {
      // After the last token, where no comment can be open.
      const std::uint32_t place = edit.at == 0 ? 0 : tokens_[edit.at - 1].span.end;
      patches_.push_back({{place, place}, std::move(inserted), trust});
      return;
    }
    for (std::size_t index = edit.at; index < edit.end(); ++index) {
      removed_[index] = true;
      patches_.push_back({tokens_[index].span, std::exchange(inserted, ""), trust});
    }
  }

  void patch_flawed_tokens() {
    for (std::size_t index = 0; index < tokens_.size(); ++index) {
      const Token& token = tokens_[index];
      if (token.flaw != Flaw::None && !removed_[index]) {
        const Trust trust = token.flaw == Flaw::Malformed ? Trust::StandIn : Trust::Guess;
        patches_.push_back({token.span, std::string(grammar_.spelling(token.terminal)), trust});
      }
    }
  }

  const Grammar& grammar_;
  std::string_view text_;
  std::vector<Token> tokens_;    // Without comments.
  std::vector<bool> disrupted_;  // By token: a lexical error explains a syntax error there.
  std::vector<bool> removed_;
  std::vector<Patch> patches_;
  std::vector<Diagnostic> diagnostics_;
};

}  // namespace

Recovery recover(const Grammar& grammar, std::string_view text) {
  if (std::count(text.begin(), text.end(), '\0') >= kNulsOfBinaryData) {
    return {{{&messages::kBinaryFile}}, std::nullopt};
  }
  return Mender(grammar, text).run();
}

}  // namespace pasqal::syntax
