#include <algorithm>
#include <string>

#include "daemon/lsp/features.h"
#include "report/diagnostics_wording.h"

namespace pasqal::lsp {
namespace {

constexpr int kError = 1;
constexpr int kWarning = 2;
constexpr int kInformation = 3;

Json diagnostic_json(const Diagnostic& diagnostic, Document& document,
                     const Preferences& preferences) {
  const Locale locale = preferences.locale;
  std::string message = diagnostic.message().in(locale);
  if (const Phrase help = diagnostic.help(); !help.empty()) {
    message += '\n' + help.in(locale);
  }
  const bool is_error = diagnostic.is_error() || preferences.warnings_as_errors;
  Json object{{"range", document.range_of(diagnostic.span)},
              {"severity", is_error ? kError : kWarning},
              {"code", diagnostic.kind->code},
              {"source", "pasqal"},
              {"message", message}};
  for (const Note& note : diagnostic.related) {
    object["relatedInformation"].push_back(
        {{"location", document.location_of(note.span)}, {"message", note.text.in(locale)}});
  }
  return object;
}

bool wants_quick_fixes(const Json& params) {
  const Json::json_pointer only("/context/only");
  if (!params.contains(only) || !params.at(only).is_array()) {
    return true;
  }
  const Json& kinds = params.at(only);
  return std::find(kinds.begin(), kinds.end(), "quickfix") != kinds.end();
}

}  // namespace

Json list_diagnostics(Document& document, const Preferences& preferences) {
  const Compilation& compilation = document.compilation();
  Json list = Json::array();
  for (const Diagnostic& diagnostic : compilation.diagnostics()) {
    list.push_back(diagnostic_json(diagnostic, document, preferences));
  }
  const std::size_t found = compilation.error_count() + compilation.warning_count();
  if (found > list.size() && !list.empty()) {
    list.push_back({{"range", list.back().at("range")},
                    {"severity", kInformation},
                    {"source", "pasqal"},
                    {"message", report::omitted_notice(found - list.size(), preferences.locale)}});
  }
  return list;
}

// Whole lines count: few cursors rest on the very spot where a `;` is missing.
Json code_actions(const Query& query) {
  Document& document = query.document;
  const SourceText& source = document.compilation().source();
  const Json& range = query.params.at("range");
  const std::uint32_t first_line = source.line_of(document.offset_of(range.at("start")));
  const std::uint32_t last_line = source.line_of(document.offset_of(range.at("end")));
  Json actions = Json::array();
  if (!wants_quick_fixes(query.params)) {
    return actions;
  }
  for (const Diagnostic& diagnostic : document.compilation().diagnostics()) {
    if (diagnostic.fix && source.line_of(diagnostic.span.begin) <= last_line &&
        source.line_of(diagnostic.span.end) >= first_line) {
      actions.push_back(
          {{"title", diagnostic.fix->title.in(query.preferences.locale)},
           {"kind", "quickfix"},
           {"isPreferred", true},
           {"diagnostics", Json::array({diagnostic_json(diagnostic, document, query.preferences)})},
           {"edit", document.workspace_edit(diagnostic.fix->edits)}});
    }
  }
  return actions;
}

}  // namespace pasqal::lsp
