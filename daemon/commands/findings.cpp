#include "daemon/commands/findings.h"

#include <algorithm>

#include "daemon/disk/outputs.h"
#include "daemon/support/failure.h"

namespace pasqal::daemon {

void Findings::add(std::span<const Diagnostic> more, const SourceText& source) {
  if (diagnostics.empty() && !more.empty()) {
    text = source;
  }
  for (const Diagnostic& diagnostic : more) {
    diagnostics.push_back(diagnostic);
    ++(diagnostic.is_error() ? errors : warnings);
  }
}

report::FileDiagnostics Findings::view() const {
  const std::size_t found = std::max(errors + warnings, diagnostics.size());
  return {name, &text, diagnostics, found - diagnostics.size()};
}

Findings check_compilation(const Compilation& compilation, const Source& source) {
  Findings findings{.name = source.name};
  findings.add(compilation.diagnostics(), compilation.source());
  findings.errors = compilation.error_count();
  findings.warnings = compilation.warning_count();
  return findings;
}

Findings generate_code(Compilation& compilation, const Source& source) {
  Findings findings = check_compilation(compilation, source);
  findings.add(compilation.build().diagnostics, compilation.source());
  return findings;
}

Findings build_compilation(Compilation& compilation, const Source& source,
                           const protocol::Request& request, const WrittenHook& on_written) {
  Findings findings = generate_code(compilation, source);
  // With real errors it is for the language to say what is still written: usually nothing.
  if (findings.errors == 0 && findings.rejects(request)) {
    return findings;
  }
  for (const Artifact& artifact : compilation.build().artifacts) {
    if (writes_to_standard_output(request)) {
      findings.printed += artifact.bytes;
      continue;
    }
    try {
      const std::string path = write_output(source, artifact, request);
      if (on_written && request.output.empty()) {
        on_written(path, artifact.bytes);
      }
    } catch (const Failure& failure) {
      findings.problems.push_back(failure.phrase());
    }
  }
  return findings;
}

report::Style style_of(const protocol::Request& request, bool colour) {
  return {request.format, request.locale, colour, request.warnings_as_errors};
}

protocol::Answer report_findings(std::span<const Findings> files,
                                 const protocol::Request& request) {
  using protocol::ExitCode;
  protocol::Answer answer;
  std::vector<report::FileDiagnostics> views;
  std::string problems;
  for (const Findings& file : files) {
    if (!file.diagnostics.empty()) {
      views.push_back(file.view());
    }
    for (const Phrase& problem : file.problems) {
      problems += error_line(problem, request.locale);
    }
    answer.out += file.printed;
    if (file.rejects(request)) {
      answer.exit = ExitCode::SourceErrors;
    }
  }
  const bool on_out = request.format == report::Format::Json && !writes_to_standard_output(request);
  (on_out ? answer.out : answer.err) +=
      report::render_diagnostics(views, style_of(request, request.colour_err));
  if (!problems.empty()) {
    answer.err += problems;
    answer.exit = ExitCode::Trouble;
  }
  return answer;
}

}  // namespace pasqal::daemon
