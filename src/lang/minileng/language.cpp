#include "lang/minileng/language.h"

#include <array>
#include <vector>

#include "ens2001/codegen/target.h"
#include "lang/minileng/explanations.h"
#include "lang/minileng/front_end.h"
#include "lang/minileng/grammar.h"
#include "pcode/pmachine/code_format.h"
#include "pcode/pmachine/target.h"

namespace pasqal::lang::minileng {
namespace {

using Names = std::span<const std::string_view>;

constexpr auto kTargets = std::to_array<std::string_view>({"pmachine", "ens2001"});
constexpr auto kPcodeOutputs = std::to_array<std::string_view>({pmachine::kExtension});
constexpr auto kAssemblyOutputs = std::to_array<std::string_view>({".ens"});

class Minileng final : public Language {
 public:
  std::string_view name() const override { return "minileng"; }
  std::string_view extension() const override { return ".ml"; }
  Names targets() const override { return kTargets; }
  Names specs() const override { return {}; }
  Names outputs(const Options& options) const override {
    return targets_pmachine(options) ? kPcodeOutputs : kAssemblyOutputs;
  }
  std::span<const Explanation> explanations() const override {
    static const std::vector<Explanation> kAll =
        join_explanations({syntax_explanations(), semantic_explanations()});
    return kAll;
  }

  const syntax::Grammar& grammar() const override { return minileng::grammar(); }
  const FrontEnd& front_end() const override { return minileng::front_end(); }
  std::unique_ptr<Target> make_target(const Options& options) const override {
    return targets_pmachine(options) ? pmachine::make_target() : ens2001::make_target(options);
  }
};

}  // namespace

const Language& language() {
  static const Minileng kLanguage;
  return kLanguage;
}

}  // namespace pasqal::lang::minileng
