#include "engine/compilation.h"

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <unordered_set>
#include <utility>

#include "base/encoding.h"
#include "engine/analysis.h"
#include "engine/front_end.h"
#include "engine/verdict.h"
#include "syntax/messages.h"
#include "syntax/parsed_text.h"

namespace pasqal {
namespace {

Verdict refuse_as_too_large() {
  const Diagnostic error{&messages::kFileTooLarge, {}, {std::to_string(kMaxSourceBytes >> 20)}};
  return {.diagnostics = {error}, .error_count = 1};
}

}  // namespace

struct Compilation::State {
  // What is true of the current text alone.
  struct Version {
    SourceText source;
    bool is_checked = false;  // Whether `units` are its own.
    Verdict verdict;
    std::vector<Recompiled> recompiled;
    std::optional<ir::Program> program;
    std::optional<Build> build;
    std::optional<Analysis> analysis;
  };

  const Language& language;
  Options options;
  Version version = {};
  std::unique_ptr<syntax::ParsedText> parsed = {};
  UnitPtr units = {};  // Of the last version that had a tree.
  std::unique_ptr<Target> target = {};

  void parse() {
    if (!parsed) {
      parsed = std::make_unique<syntax::ParsedText>(language.grammar(), options.spare_core);
    }
    parsed->update(version.source.text());
  }

  void check() {
    Checker checker(*parsed, options, units);
    language.front_end().check(parsed->tree().root(), checker);
    Checker::Outcome outcome = std::move(checker).finish();
    parsed->tree().release_nodes();
    units = std::move(outcome.file);
    version.recompiled = std::move(outcome.recompiled);
    version.is_checked = true;
  }
};

Compilation::Compilation(const Language& language, Options options)
    : state_(std::make_unique<State>(State{language, std::move(options)})) {}

Compilation::~Compilation() = default;

void Compilation::update(std::string bytes) {
  State& state = *state_;
  State::Version& version = state.version;
  version = {};
  if (bytes.size() > kMaxSourceBytes) {
    state.parsed.reset();
    version.verdict = refuse_as_too_large();
    return;
  }
  try {
    version.source = SourceText(normalise_text(std::move(bytes)));
    state.parse();
    if (state.parsed->has_tree()) {
      state.check();
    }
  } catch (...) {
    // Memory ran out: the tree may be half edited.
    state.parsed.reset();
    throw;
  }
  version.verdict =
      reach_verdict(version.source, *state.parsed, version.is_checked ? state.units.get() : nullptr,
                    state.language.front_end(), state.options);
}

const Language& Compilation::language() const {
  return state_->language;
}

const Options& Compilation::options() const {
  return state_->options;
}

const SourceText& Compilation::source() const {
  return state_->version.source;
}

const std::vector<Diagnostic>& Compilation::diagnostics() const {
  return state_->version.verdict.diagnostics;
}

std::size_t Compilation::error_count() const {
  return state_->version.verdict.error_count;
}

std::size_t Compilation::warning_count() const {
  return state_->version.verdict.warning_count;
}

std::size_t Compilation::scope_count() const {
  return state_->version.is_checked ? state_->units->nested_scopes : 0;
}

const std::vector<Recompiled>& Compilation::recompiled() const {
  return state_->version.recompiled;
}

const Build& Compilation::build() {
  State::Version& version = state_->version;
  if (version.build) {
    return *version.build;
  }
  if (error_count() == 0) {
    version.build = target().build(program(), source());
  } else if (source().text().empty()) {  // It was refused unread.
    version.build = Build();
  } else {
    version.build = Build{target().salvage(source())};
  }
  std::unordered_set<std::string> listed;
  for (const Recompiled& each : version.recompiled) {
    listed.insert(each.scope);
  }
  for (const Recompiled& each : version.build->regenerated) {
    if (!listed.contains(each.scope)) {
      version.recompiled.push_back(each);
    }
  }
  return *version.build;
}

const ir::Program& Compilation::program() const {
  State::Version& version = state_->version;
  if (!version.is_checked || error_count() > 0) {
    throw std::logic_error("a text with errors has no program");
  }
  if (!version.program) {
    version.program = program_of(*state_->units);
  }
  return *version.program;
}

Target& Compilation::target() {
  if (!state_->target) {
    state_->target = state_->language.make_target(state_->options);
  }
  return *state_->target;
}

RunResult Compilation::run(const RunContext& context) {
  return target().run(program(), source(), context);
}

const syntax::ParsedText& Compilation::parsed() const {
  if (!state_->parsed) {
    state_->parse();
  }
  return *state_->parsed;
}

const Analysis& Compilation::analysis() const {
  State::Version& version = state_->version;
  if (!version.analysis) {
    version.analysis = version.is_checked
                           ? analyse(*state_->units, parsed().mended(), References::Collect)
                           : Analysis();
  }
  return *version.analysis;
}

void Compilation::shrink() {
  state_->parsed.reset();
  state_->version.build.reset();
  state_->version.analysis.reset();
}

}  // namespace pasqal
