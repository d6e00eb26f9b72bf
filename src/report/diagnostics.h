#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "base/diagnostic.h"
#include "base/source_text.h"

namespace pasqal::report {

enum class Format { Human, Short, Json };

struct Style {
  Format format = Format::Human;
  Locale locale = Locale::English;
  bool colour = false;
  bool warnings_as_errors = false;
};

// What was found in one file. It owns nothing.
struct FileDiagnostics {
  std::string_view name;
  const SourceText* source = nullptr;  // May be null if there are no diagnostics.
  std::span<const Diagnostic> diagnostics = {};
  std::size_t omitted = 0;  // How many more were found than are listed.
};

// The whole answer about some files. `Human` ends in a summary line. `Json` is one document,
// even with nothing to report; the other formats are empty then.
std::string render_diagnostics(std::span<const FileDiagnostics> files, const Style& style);

inline std::string render_diagnostics(const FileDiagnostics& file, const Style& style) {
  return render_diagnostics(std::span(&file, 1), style);
}

// One diagnostic and no summary, for a running program's warning or fault.
std::string render_diagnostic(std::string_view name, const SourceText& source,
                              const Diagnostic& diagnostic, const Style& style);

// What `pasqal explain` prints.
std::string render_explanation(const Explanation& explanation, const Style& style);

}  // namespace pasqal::report
