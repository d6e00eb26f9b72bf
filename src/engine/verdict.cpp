#include "engine/verdict.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <unordered_set>
#include <utility>

#include "base/unicode.h"
#include "engine/analysis.h"
#include "engine/messages.h"
#include "engine/suggestions.h"
#include "syntax/messages.h"
#include "syntax/scanner.h"

namespace pasqal {
namespace {

constexpr std::size_t kMostRepeatsShown = 3;

bool is_in_word(char c) {
  return is_letter(c) || is_digit(c) || c == '_';
}

// A diagnostic that is not copied until it is sure to be listed.
struct Candidate {
  const Diagnostic* diagnostic;
  Span span;  // In the source.
  const Finding* finding = nullptr;
  std::uint32_t offset = 0;  // Of the finding's unit.
  std::vector<Span> repeats = {};
};

// Where syntax recovery had to guess, and so what cannot be held against the author.
class Doubts {
 public:
  Doubts(const SourceText& source, const syntax::ParsedText& parsed) : source_(source) {
    std::vector<std::uint32_t> guesses;
    for (const syntax::Patch& patch : parsed.mended().patches()) {
      drop_words_of(patch.original.in(source.text()));
      if (patch.trust == syntax::Trust::TextLost) {
        lose_name_at(patch.original.begin);
      }
      if (patch.trust != syntax::Trust::Certain && patch.trust != syntax::Trust::StandIn) {
        guesses.push_back(patch.original.begin);
      }
    }
    if (!guesses.empty()) {
      find_semicolons(parsed.grammar());
    }
    for (const std::uint32_t offset : guesses) {
      guessed_.insert(clause_at(offset));
    }
  }

  // From there on, any undeclared name may be the lost one.
  void lose_name_at(std::uint32_t offset) { first_lost_name_ = std::min(first_lost_name_, offset); }

  bool cover(const Finding& finding, Span span) const {
    if (guessed_.empty()) {
      return false;
    }
    if (guessed_.contains(clause_at(span.begin))) {
      return true;
    }
    return finding.missing_from && (span.begin > first_lost_name_ ||
                                    dropped_words_.contains(lower_case(span.in(source_.text()))));
  }

 private:
  // The part of a line between two semicolons: its line, and how many of them come before it.
  using Clause = std::pair<std::uint32_t, std::ptrdiff_t>;

  Clause clause_at(std::uint32_t offset) const {
    return {source_.line_of(offset),
            std::ranges::lower_bound(semicolons_, offset) - semicolons_.begin()};
  }

  void find_semicolons(const syntax::Grammar& grammar) {
    const syntax::Terminal semicolon = grammar.match_punctuation(";");
    for (const syntax::Token& token : syntax::scan_all(grammar, source_.text())) {
      if (token.terminal == semicolon) {
        semicolons_.push_back(token.span.begin);
      }
    }
  }

  // A comment that was never closed may hold many declarations.
  void drop_words_of(std::string_view text) {
    std::size_t start = 0;
    for (std::size_t at = 0; at <= text.size(); ++at) {
      if (at == text.size() || !is_in_word(text[at])) {
        dropped_words_.insert(lower_case(text.substr(start, at - start)));
        start = at + 1;
      }
    }
  }

  const SourceText& source_;
  std::vector<std::uint32_t> semicolons_;
  std::set<Clause> guessed_;
  std::unordered_set<std::string> dropped_words_;
  std::uint32_t first_lost_name_ = UINT32_MAX;
};

class Collector {
 public:
  Collector(const SourceText& source, const syntax::ParsedText& parsed, const Unit* file,
            const FrontEnd& front_end)
      : source_(source),
        parsed_(parsed),
        file_(file),
        front_end_(front_end),
        doubts_(source, parsed) {}

  std::vector<Candidate> collect() {
    for (const Diagnostic& diagnostic : parsed_.diagnostics()) {
      candidates_.push_back({&diagnostic, diagnostic.span});
    }
    if (file_ != nullptr) {
      visit(*file_, 0, *file_);
    }
    std::ranges::stable_sort(candidates_, {},
                             [](const Candidate& each) { return each.span.begin; });
    return std::move(candidates_);
  }

  Diagnostic complete(const Candidate& candidate) {
    Diagnostic diagnostic = *candidate.diagnostic;
    if (candidate.finding == nullptr) {
      return diagnostic;
    }
    map_spans(diagnostic, [&](Span span) { return place(span, candidate.offset); });
    if (const auto& origin = candidate.finding->origin) {
      if (const Analysis::Definition* definition = analysis().find(origin->identity)) {
        diagnostic.related.push_back({definition->span, origin->text});
      }
    }
    if (const auto space = candidate.finding->missing_from) {
      explain_missing_name(diagnostic, diagnostic.span.in(source_.text()), *space, analysis());
    }
    for (const Span repeat : candidate.repeats) {
      diagnostic.related.push_back({repeat, messages::kUsedAgain});
    }
    return diagnostic;
  }

 private:
  Span place(Span span, std::uint32_t offset) const {
    return parsed_.mended().to_original(span.shifted(offset));
  }

  const Analysis& analysis() {
    if (!analysis_) {
      analysis_ = analyse(*file_, parsed_.mended(), References::Skip);
    }
    return *analysis_;
  }

  void visit(const Unit& unit, std::uint32_t offset, const Unit& scope) {
    if (unit.lost_a_name) {
      doubts_.lose_name_at(place({}, offset).begin);
    }
    for (const Finding& finding : unit.findings) {
      const Span span = place(finding.diagnostic.span, offset);
      // A warning about a text that was mended may be about the mending.
      const bool idle = !finding.diagnostic.is_error() && !parsed_.diagnostics().empty();
      if (!idle && !doubts_.cover(finding, span) && !absorb_repeat(finding, span, scope)) {
        candidates_.push_back({&finding.diagnostic, span, &finding, offset});
      }
    }
    for (const auto& [child_offset, child] : unit.children) {
      if (child->has_findings) {
        visit(*child, offset + child_offset, child->role == Role::Scope ? *child : scope);
      }
    }
  }

  // One missing declaration is one mistake, however often a scope uses the name.
  bool absorb_repeat(const Finding& finding, Span span, const Unit& scope) {
    if (!finding.missing_from || front_end_.reports_each_undeclared_use()) {
      return false;
    }
    const std::string_view name = span.in(source_.text());
    const bool ignores_case = parsed_.grammar().definition().ignores_case;
    const auto [first, is_first] =
        first_misses_.try_emplace({scope.slot.value(), *finding.missing_from,
                                   ignores_case ? lower_case(name) : std::string(name)},
                                  candidates_.size());
    if (!is_first && candidates_[first->second].repeats.size() < kMostRepeatsShown) {
      candidates_[first->second].repeats.push_back(span);
    }
    return !is_first;
  }

  const SourceText& source_;
  const syntax::ParsedText& parsed_;
  const Unit* file_;
  const FrontEnd& front_end_;
  Doubts doubts_;
  std::vector<Candidate> candidates_;
  std::map<std::tuple<std::uint64_t, std::uint8_t, std::string>, std::size_t> first_misses_;
  std::optional<Analysis> analysis_;
};

}  // namespace

Verdict reach_verdict(const SourceText& source, const syntax::ParsedText& parsed, const Unit* file,
                      const FrontEnd& front_end, const Options& options) {
  Collector collector(source, parsed, file, front_end);
  Verdict verdict;
  for (const Candidate& candidate : collector.collect()) {
    const Diagnostic& diagnostic = *candidate.diagnostic;
    std::size_t& count = diagnostic.is_error() ? verdict.error_count : verdict.warning_count;
    const bool explains_the_end = diagnostic.kind == &messages::kTooManyErrors ||
                                  diagnostic.kind == &messages::kNestingTooDeep;
    if (++count <= kMaxListed || explains_the_end) {
      verdict.diagnostics.push_back(collector.complete(candidate));
    }
    if (options.stop_early && diagnostic.is_error() && front_end.stops_at(diagnostic)) {
      break;
    }
  }
  return verdict;
}

}  // namespace pasqal
