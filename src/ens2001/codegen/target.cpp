#include "ens2001/codegen/target.h"

#include <algorithm>

#include "ens2001/codegen/fragment_cache.h"
#include "ens2001/codegen/frame.h"
#include "ens2001/codegen/linker.h"
#include "ens2001/codegen/messages.h"
#include "ens2001/codegen/runner.h"

namespace pasqal::ens2001 {
namespace {

// It points at the largest scope, which is where to start cutting.
Diagnostic report_size(const ir::Program& program, std::span<const Fragment* const> fragments,
                       const LinkedProgram& linked) {
  const auto largest = std::ranges::max_element(fragments, {}, &Fragment::words);
  const ir::Scope& scope = program.scopes[largest - fragments.begin()];
  const std::string& text = scope.procedure->text;
  const auto first_word =
      static_cast<std::uint32_t>(std::min(text.find_first_of(" \t\r\n"), text.size()));
  return {&kProgramTooLarge,
          Span{0, first_word}.shifted(scope.text_offset),
          {std::to_string(linked.words), std::to_string(linked.room()),
           excerpt(scope.procedure->name), std::to_string((*largest)->words)}};
}

class Ens2001Target final : public Target {
 public:
  explicit Ens2001Target(bool optimising, SpareCore spare_core = nullptr)
      : optimising_(optimising), cache_(optimising, spare_core) {}

  Build build(const ir::Program& program, const SourceText& source) override {
    Build build{.regenerated = cache_.update(program)};
    const std::vector<const Fragment*> fragments = cache_.fragments();
    LinkedProgram linked = link(program, fragments, source);
    if (linked.fits()) {
      build.artifacts.push_back({".ens", std::move(linked.text)});
    } else {
      build.diagnostics.push_back(report_size(program, fragments, linked));
    }
    return build;
  }

  RunResult run(const ir::Program& program, const SourceText& source,
                const RunContext& context) override {
    const MappedProgram mapped = link_with_origins(program, source, optimising_);
    if (!mapped.linked.fits()) {
      return {.load_errors = Ens2001Target(optimising_).build(program, source).diagnostics};
    }
    return run_program(mapped, context);
  }

  std::vector<ListingLine> listing(const ir::Program& program, const SourceText& source) override {
    const MappedProgram mapped = link_with_origins(program, source, optimising_);
    std::vector<ListingLine> lines;
    std::string_view rest = mapped.linked.text;
    for (const auto& [scope, span] : mapped.lines) {
      const std::size_t end = rest.find('\n');
      ListingLine line{std::string(rest.substr(0, end))};
      rest.remove_prefix(end + 1);
      if (scope != nullptr) {
        line.scope = scope->procedure->name;
      }
      if (span.size() > 0) {
        line.source_offset = span.begin;
      }
      lines.push_back(std::move(line));
    }
    return lines;
  }

  ir::Program optimised(const ir::Program& program) override {
    ir::Program result = program;
    if (!optimising_) {
      return result;
    }
    const std::vector<Summary> summaries = summarise(program, optimising_);
    for (std::size_t index = 0; index < summaries.size(); ++index) {
      std::shared_ptr<const ir::Procedure>& procedure = result.scopes[index].procedure;
      procedure = std::make_shared<const ir::Procedure>(
          optimise(*procedure, summaries[index]).body.to_procedure());
    }
    return result;
  }

  std::vector<FrameSlot> frame(const ir::Procedure& procedure) const override {
    return describe_frame(procedure);
  }

 private:
  bool optimising_;
  FragmentCache cache_;
};

}  // namespace

std::unique_ptr<Target> make_target(const Options& options) {
  return std::make_unique<Ens2001Target>(options.optimisation > 0, options.spare_core);
}

}  // namespace pasqal::ens2001
