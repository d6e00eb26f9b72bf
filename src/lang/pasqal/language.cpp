#include "lang/pasqal/language.h"

#include <array>
#include <vector>

#include "ens2001/codegen/target.h"
#include "lang/pasqal/explanations.h"
#include "lang/pasqal/front_end.h"
#include "lang/pasqal/grammar.h"

namespace pasqal::lang::pasqal {
namespace {

using Names = std::span<const std::string_view>;

constexpr auto kTargets = std::to_array<std::string_view>({"ens2001"});
constexpr auto kSpecs = std::to_array<std::string_view>({"A", "B"});
constexpr auto kOutputs = std::to_array<std::string_view>({".ens"});

class Pasqal final : public Language {
 public:
  std::string_view name() const override { return "pasqal"; }
  std::string_view extension() const override { return ".p"; }
  Names targets() const override { return kTargets; }
  Names specs() const override { return kSpecs; }
  Names outputs(const Options& /*options*/) const override { return kOutputs; }
  std::span<const Explanation> explanations() const override {
    static const std::vector<Explanation> kAll =
        join_explanations({lexical_explanations(), syntax_explanations(), semantic_explanations(),
                           ens2001::target_explanations()});
    return kAll;
  }

  const syntax::Grammar& grammar() const override { return pasqal::grammar(); }
  const FrontEnd& front_end() const override { return pasqal::front_end(); }
  std::unique_ptr<Target> make_target(const Options& options) const override {
    return ens2001::make_target(options);
  }
};

}  // namespace

const Language& language() {
  static const Pasqal kLanguage;
  return kLanguage;
}

}  // namespace pasqal::lang::pasqal
