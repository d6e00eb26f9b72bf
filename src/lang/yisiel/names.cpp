#include "lang/yisiel/names.h"

#include "engine/messages.h"
#include "engine/type_messages.h"
#include "lang/yisiel/messages.h"

namespace pasqal::lang::yisiel {
namespace {

Diagnostic wrong_kind(const Node& name, Space wanted, const Symbol& found) {
  const bool is_array = found.space == number_of(Space::Array);
  const DiagnosticKind* kind = is_array ? &kArrayAsValue : &messages::kNotAVariable;
  if (wanted != Space::Simple) {
    kind = wanted == Space::Array ? &kNotAnArray : &messages::kNotCallable;
  }
  return {kind,
          name.span(),
          {excerpt(name.text()), is_array ? Phrase(kAnArray) : kind_with_article(found.kind)}};
}

}  // namespace

const Symbol* resolve(const Node& name, Space space, Uses uses, Checker& checker) {
  if (checker.is_made_up(name) || checker.find(name.text(), {}, number_of(space)) != nullptr) {
    return checker.resolve(name, uses, number_of(space));
  }
  for (const Space other : {Space::Simple, Space::Array, Space::Procedure}) {
    if (const Symbol* found = checker.find(name.text(), uses, number_of(other))) {
      checker.mention(name.span(), *found);
      // A declaration that was mended may have been meant for this space.
      const Checker::Hush hush(checker, found->type->is_unknown());
      checker.report(wrong_kind(name, space, *found), *found, messages::kDeclaredHere);
      return nullptr;
    }
  }
  return checker.resolve(name, uses, number_of(space));
}

}  // namespace pasqal::lang::yisiel
