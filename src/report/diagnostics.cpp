#include "report/diagnostics.h"

#include <algorithm>

#include "report/colour.h"
#include "report/diagnostics_formats.h"
#include "report/diagnostics_wording.h"

namespace pasqal::report {
namespace {

bool has_findings(const FileDiagnostics& file) {
  return !file.diagnostics.empty() || file.omitted > 0;
}

std::string render_without_summary(std::span<const FileDiagnostics> files, const Style& style) {
  if (style.format == Format::Json) {
    return render_json(files, style);
  }
  std::string text;
  for (const FileDiagnostics& file : files) {
    text += style.format == Format::Human ? render_human(file, style) : render_short(file, style);
  }
  return text;
}

}  // namespace

std::string render_diagnostics(std::span<const FileDiagnostics> files, const Style& style) {
  if (std::ranges::none_of(files, has_findings)) {
    return style.format == Format::Json ? "{\"diagnostics\":[],\"omitted\":0}\n" : "";
  }
  std::string text = render_without_summary(files, style);
  if (style.format == Format::Human) {
    text += paint(summary(files, style), kBold, style) + '\n';
  }
  return text;
}

std::string render_diagnostic(std::string_view name, const SourceText& source,
                              const Diagnostic& diagnostic, const Style& style) {
  const FileDiagnostics file{name, &source, std::span(&diagnostic, 1)};
  return render_without_summary(std::span(&file, 1), style);
}

std::string render_explanation(const Explanation& explanation, const Style& style) {
  return style.format == Format::Json ? explain_as_json(explanation, style)
                                      : explain_as_text(explanation, style);
}

}  // namespace pasqal::report
