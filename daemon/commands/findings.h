#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "base/source_text.h"
#include "daemon/commands/compilations.h"
#include "protocol/request.h"
#include "report/diagnostics.h"

namespace pasqal::daemon {

// All there is to say about one file. It outlives the compilation that it came from.
struct Findings {
  std::string name = {};
  SourceText text = {};  // Kept only if a diagnostic points into it.
  std::vector<Diagnostic> diagnostics = {};
  std::size_t errors = 0;  // Both count those left out of the list too.
  std::size_t warnings = 0;
  std::vector<Phrase> problems = {};  // What went wrong that is no mistake in the source.
  std::string printed = {};           // The output, with `-o -`.

  void add(std::span<const Diagnostic> more, const SourceText& source);
  bool rejects(const protocol::Request& request) const {
    return errors > 0 || (request.warnings_as_errors && warnings > 0);
  }
  report::FileDiagnostics view() const;
};

// What `check` reports.
Findings check_compilation(const Compilation& compilation, const Source& source);

// The same, with what only generating code finds.
Findings generate_code(Compilation& compilation, const Source& source);

// Generates the code and writes it where the request says.
Findings build_compilation(Compilation& compilation, const Source& source,
                           const protocol::Request& request, const WrittenHook& on_written);

report::Style style_of(const protocol::Request& request, bool colour);

// The answer of `check` and `build`. JSON goes to standard output, the rest to standard error.
protocol::Answer report_findings(std::span<const Findings> files, const protocol::Request& request);

}  // namespace pasqal::daemon
