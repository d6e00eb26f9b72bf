#include "lang/calc/language.h"

#include <array>

#include "lang/calc/explanations.h"
#include "lang/calc/front_end.h"
#include "lang/calc/grammar.h"
#include "pcode/calc/target.h"

namespace pasqal::lang::calc {
namespace {

using Names = std::span<const std::string_view>;

constexpr auto kTargets = std::to_array<std::string_view>({"pbc"});
constexpr auto kOutputs = std::to_array<std::string_view>({".pbc"});

class Calc final : public Language {
 public:
  std::string_view name() const override { return "calc"; }
  std::string_view extension() const override { return ".calc"; }
  Names targets() const override { return kTargets; }
  Names specs() const override { return {}; }
  Names outputs(const Options& /*options*/) const override { return kOutputs; }
  std::span<const Explanation> explanations() const override { return calc::explanations(); }

  const syntax::Grammar& grammar() const override { return calc::grammar(); }
  const FrontEnd& front_end() const override { return calc::front_end(); }
  std::unique_ptr<Target> make_target(const Options& /*options*/) const override {
    return pcode::calc::make_target();
  }
};

}  // namespace

const Language& language() {
  static const Calc kLanguage;
  return kLanguage;
}

}  // namespace pasqal::lang::calc
