#include "properties/drafts.h"

#include "properties/check_property.h"
#include "support/draft.h"

namespace pasqal::properties {
namespace {

struct Candidate {
  std::string draft;
  std::optional<std::size_t> last_reduction = {};
};

void showValue(const Candidate& candidate, std::ostream& out) {
  out << test_support::render(candidate.draft);
}

// Going on from the last reduction that worked spares trying the earlier ones again each time.
rc::Seq<Candidate> reductions(const Candidate& candidate) {
  const std::size_t count = test_support::count_reductions(candidate.draft);
  return rc::seq::map(rc::seq::range<std::size_t>(0, count), [candidate, count](std::size_t step) {
    const std::size_t index = (candidate.last_reduction.value_or(0) + step) % count;
    return Candidate{test_support::reduce(candidate.draft, index), index};
  });
}

}  // namespace

void check_programs(int count, const DraftGenerator& generate,
                    const std::function<Verdict(const std::string& program)>& judge) {
  const rc::Gen<Candidate> candidates = [&generate](rc::Random random, int size) {
    return rc::shrinkable::shrinkRecur(Candidate{generate(random.next(), size)}, &reductions);
  };
  check_property(count, [&] {
    const Candidate candidate = *candidates;
    const Verdict verdict = judge(test_support::render(candidate.draft));
    RC_PRE(verdict.kind != Verdict::Kind::TooLarge);
    if (verdict.kind == Verdict::Kind::Fails ||
        (verdict.kind == Verdict::Kind::Invalid && !candidate.last_reduction)) {
      RC_FAIL(verdict.details);
    }
  });
}

}  // namespace pasqal::properties
