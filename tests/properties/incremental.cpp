#include <fmt/core.h>

#include <algorithm>

#include "properties/check_property.h"
#include "properties/edits.h"
#include "support/compilation/cold_comparison.h"

namespace pasqal::properties {
namespace {

constexpr int kUsualEdits = 3000;
constexpr int kEditsInASeries = 25;

struct Tally {
  int edits = 0;
  int without_errors = 0;
};

// A user at work on one file. Each step follows from its seed and the text, so any part of a series
// is a series too, and shrinking can drop steps.
class Editor {
 public:
  Editor(const Subject& subject, const Options& options, std::string text)
      : subject_(subject), edits_(edits_for(subject)), compilation_(subject.language, options) {
    save(std::move(text));
    compilation_.build();
  }

  void step(std::uint64_t seed) {
    Random random(seed);
    if (random.one_in(20)) {
      compilation_.shrink();
      log_ += "--- shrink\n";
    }
    if (random.one_in(8)) {  // A version that is checked but never built.
      save(next_version(random));
    }
    save(next_version(random));
  }

  std::optional<std::string> difference() {
    return test_support::difference_from_cold(compilation_, versions_.back());
  }
  bool has_errors() const { return compilation_.error_count() > 0; }
  const std::string& log() const { return log_; }

 private:
  std::string next_version(Random& random) const {
    if (has_errors() && random.one_in(2)) {
      return last_good_;
    }
    const std::string& text = versions_.back();
    const PlainParse parse = plain_parse(subject_.grammar, text);
    if (parse.tokens.empty() || parse.constructs.empty() || random.one_in(12)) {
      return random.pick(versions_);
    }
    return random.pick(edits_)(text, parse, random);
  }

  void save(std::string text) {
    record(text);
    compilation_.update(text);
    if (!has_errors()) {
      last_good_ = text;
    }
    versions_.push_back(std::move(text));
  }

  // Enough to replay the series by hand.
  void record(std::string_view after) {
    std::string_view before = versions_.empty() ? std::string_view() : versions_.back();
    const std::size_t at = std::ranges::mismatch(before, after).in1 - before.begin();
    const auto line = 1 + std::count(before.begin(), before.begin() + at, '\n');
    before.remove_prefix(at);
    after.remove_prefix(at);
    while (!before.empty() && !after.empty() && before.back() == after.back()) {
      before.remove_suffix(1);
      after.remove_suffix(1);
    }
    log_ += fmt::format("--- at byte {} (line {}), «{}» becomes «{}»\n", at, line, before, after);
  }

  const Subject& subject_;
  std::vector<Edit> edits_;
  Compilation compilation_;
  std::vector<std::string> versions_;
  std::string last_good_;
  std::string log_;
};

rc::Gen<std::uint64_t> any_seed() {
  return rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>()));
}

rc::Gen<std::vector<std::uint64_t>> any_series() {
  using Series = std::vector<std::uint64_t>;
  return rc::gen::shrink(rc::gen::noShrink(rc::gen::container<Series>(kEditsInASeries, any_seed())),
                         [](Series series) { return rc::shrink::removeChunks(std::move(series)); });
}

}  // namespace

void check_incremental_equals_cold(const Subject& subject) {
  Tally tally;
  check_property((case_count(kUsualEdits) + kEditsInASeries - 1) / kEditsInASeries, [&] {
    Random random(*any_seed());
    const std::size_t options = random.below(subject.options.size());
    Editor editor(subject, subject.options[options], subject.valid_program(random));
    for (const std::uint64_t step : *any_series()) {
      editor.step(step);
      ++tally.edits;
      tally.without_errors += editor.has_errors() ? 0 : 1;
      if (const auto difference = editor.difference()) {
        RC_FAIL(fmt::format("With set {} of options:\n{}{}", options, editor.log(), *difference));
      }
    }
  });
  fmt::print("{} edits compared with a cold compile; {} left no error\n", tally.edits,
             tally.without_errors);
  EXPECT_GT(tally.without_errors, tally.edits / 4) << "too few edits reach the back end";
}

}  // namespace pasqal::properties
