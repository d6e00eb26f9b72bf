#pragma once

#include <memory>
#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "base/execution.h"
#include "base/source_text.h"
#include "engine/language.h"
#include "engine/options.h"
#include "engine/target.h"
#include "ir/program.h"

namespace pasqal {

struct Analysis;
namespace syntax {
class ParsedText;
}

// Checking recurses on nested constructs. A thread with this much stack has room for the deepest
// nesting that the parser lets through.
inline constexpr std::size_t kCompileStackBytes = std::size_t{8} << 20;

// One file under one set of options, through all its versions. Whatever came before, each answer
// equals that of a new `Compilation` given the last version alone. It does no I/O, and serves one
// thread at a time.
class Compilation {
 public:
  Compilation(const Language& language, Options options);
  ~Compilation();
  Compilation(const Compilation&) = delete;
  Compilation& operator=(const Compilation&) = delete;

  // Takes the file's bytes and checks the scopes that they change.
  void update(std::string bytes);

  const Language& language() const;
  const Options& options() const;
  const SourceText& source() const;

  // In source order, and capped; the counts include those left out.
  const std::vector<Diagnostic>& diagnostics() const;
  std::size_t error_count() const;
  std::size_t warning_count() const;

  std::size_t scope_count() const;
  // The work done since `update` was last called, that of `build` included.
  const std::vector<Recompiled>& recompiled() const;

  // Generates code for the scopes that need it, once per version. With errors it gives only
  // what the target salvages.
  const Build& build();

  // These need a text without errors.
  const ir::Program& program() const;
  Target& target();
  RunResult run(const RunContext& context);

  const syntax::ParsedText& parsed() const;
  const Analysis& analysis() const;

  // Frees the syntax tree and the linked output, which are most of a file's memory. The scopes
  // stay cached; the next `update` parses from scratch.
  void shrink();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace pasqal
