#include "lang/ajs/language.h"

#include <array>
#include <ostream>
#include <utility>

#include "interpreter/target.h"
#include "lang/ajs/explanations.h"
#include "lang/ajs/front_end.h"
#include "lang/ajs/grammar.h"
#include "lang/ajs/outputs.h"
#include "lang/ajs/runtime.h"

namespace pasqal::lang::ajs {
namespace {

using Names = std::span<const std::string_view>;

constexpr auto kTargets = std::to_array<std::string_view>({"quads"});
constexpr auto kOutputs =
    std::to_array<std::string_view>({".token", ".symbol", ".register", ".out"});

class AjsTarget final : public InterpreterTarget {
 public:
  Build build(const ir::Program& program, const SourceText& source) override {
    Build build{salvage(source)};
    for (Artifact& table : table_files(program)) {
      build.artifacts.push_back(std::move(table));
    }
    return build;
  }

  std::vector<Artifact> salvage(const SourceText& source) override {
    return {token_file(source.text())};
  }

  RunResult run(const ir::Program& program, const SourceText& /*source*/,
                const RunContext& context) override {
    Ending ending = run_program(program, context);
    for (const std::string& line : ending.globals) {
      context.output << line << '\n';
    }
    return std::move(ending.result);
  }

  // The top level is checked in stretches, and no one of them has all the globals.
  std::vector<FrameSlot> frame(const ir::Procedure& procedure) const override {
    return procedure.level == 0 ? std::vector<FrameSlot>() : InterpreterTarget::frame(procedure);
  }
};

class Ajs final : public Language {
 public:
  std::string_view name() const override { return "ajs"; }
  std::string_view extension() const override { return ".ajs"; }
  Names targets() const override { return kTargets; }
  Names specs() const override { return {}; }
  Names outputs(const Options& /*options*/) const override { return kOutputs; }
  bool resembles_output(std::string_view extension, std::string_view head) const override {
    return ajs::resembles_output(extension, head);
  }
  std::span<const Explanation> explanations() const override {
    static const std::vector<Explanation> kAll =
        join_explanations({syntax_explanations(), semantic_explanations()});
    return kAll;
  }

  const syntax::Grammar& grammar() const override { return ajs::grammar(); }
  const FrontEnd& front_end() const override { return ajs::front_end(); }
  std::unique_ptr<Target> make_target(const Options& /*options*/) const override {
    return std::make_unique<AjsTarget>();
  }
};

}  // namespace

const Language& language() {
  static const Ajs kLanguage;
  return kLanguage;
}

}  // namespace pasqal::lang::ajs
