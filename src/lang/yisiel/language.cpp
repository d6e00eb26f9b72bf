#include "lang/yisiel/language.h"

#include <array>

#include "interpreter/target.h"
#include "lang/yisiel/explanations.h"
#include "lang/yisiel/front_end.h"
#include "lang/yisiel/grammar.h"

namespace pasqal::lang::yisiel {
namespace {

using Names = std::span<const std::string_view>;

constexpr auto kTargets = std::to_array<std::string_view>({"quads"});

class Yisiel final : public Language {
 public:
  std::string_view name() const override { return "yisiel"; }
  std::string_view extension() const override { return ".ysl"; }
  Names targets() const override { return kTargets; }
  Names specs() const override { return {}; }
  Names outputs(const Options& /*options*/) const override { return {}; }
  std::span<const Explanation> explanations() const override { return yisiel::explanations(); }

  const syntax::Grammar& grammar() const override { return yisiel::grammar(); }
  const FrontEnd& front_end() const override { return yisiel::front_end(); }
  std::unique_ptr<Target> make_target(const Options& /*options*/) const override {
    return std::make_unique<InterpreterTarget>();
  }
};

}  // namespace

const Language& language() {
  static const Yisiel kLanguage;
  return kLanguage;
}

}  // namespace pasqal::lang::yisiel
