#include <fmt/core.h>

#include "base/unicode.h"
#include "report/colour.h"
#include "report/diagnostics_formats.h"
#include "report/diagnostics_wording.h"

namespace pasqal::report {

// Editors match `error`, `warning` and `note`, so those words are the same in every language.
std::string render_short(const FileDiagnostics& file, const Style& style) {
  std::string text;
  const auto add_note = [&](const std::string& place, const std::string& note) {
    text += fmt::format("{}: {}: {}\n", place.empty() ? printable(file.name) : place,
                        paint("note", kCyan, style), note);
  };
  for (const Diagnostic& diagnostic : file.diagnostics) {
    const std::string severity = counts_as_error(diagnostic, style)
                                     ? paint("error", kRed, style)
                                     : paint("warning", kYellow, style);
    const std::string place = diagnostic.position
                                  ? location(file.name, *diagnostic.position)
                                  : location(file.name, *file.source, diagnostic.span);
    text += fmt::format("{}: {}: {}\n", place, severity,
                        printable(diagnostic.message().in(style.locale)));
    if (diagnostic.kind->stage == Stage::RunTime) {
      for (const Call& call :
           call_chain(file.name, *file.source, diagnostic.related, style.locale)) {
        add_note(call.location, call.text);
      }
    }
  }
  if (file.omitted > 0) {
    add_note("", omitted_notice(file.omitted, style.locale));
  }
  return text;
}

}  // namespace pasqal::report
