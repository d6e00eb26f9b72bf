#include <fmt/core.h>

#include <array>
#include <nlohmann/json.hpp>

#include "base/unicode.h"
#include "report/diagnostics_formats.h"
#include "report/diagnostics_wording.h"
#include "report/explanation.h"

namespace pasqal::report {
namespace {

using Json = nlohmann::ordered_json;

void add_range(Json& object, Position begin, Position end) {
  object["line"] = begin.line;
  object["column"] = begin.column;
  object["end_line"] = end.line;
  object["end_column"] = end.column;
}

void add_range(Json& object, Span span, const SourceText& source) {
  const Span inside = clamp(span, source);
  add_range(object, source.position_of(inside.begin), source.position_of(inside.end));
}

void add_kind(Json& object, const DiagnosticKind& kind, bool is_error) {
  constexpr std::array kClasses{"lexical", "syntax", "semantic", "run-time"};
  object["severity"] = is_error ? "error" : "warning";
  object["class"] = kClasses[static_cast<std::size_t>(kind.stage)];
  object["code"] = kind.code;
}

Json describe(const Fix& fix, const SourceText& source, Locale locale) {
  Json edits = Json::array();
  for (const TextEdit& edit : fix.edits) {
    Json& entry = edits.emplace_back();
    add_range(entry, edit.span, source);
    entry["replacement"] = edit.replacement;
  }
  return {{"message", fix.title.in(locale)}, {"edits", edits}};
}

Json describe(const Diagnostic& diagnostic, const FileDiagnostics& file, const Style& style) {
  Json object{{"file", file.name}};
  if (diagnostic.position) {
    add_range(object, *diagnostic.position, *diagnostic.position);
  } else {
    add_range(object, diagnostic.span, *file.source);
  }
  add_kind(object, *diagnostic.kind, counts_as_error(diagnostic, style));
  object["message"] = diagnostic.message().in(style.locale);
  if (const Phrase help = diagnostic.help(); !help.empty()) {
    object["help"] = help.in(style.locale);
  }
  object["related"] = Json::array();
  for (const Note& note : diagnostic.related) {
    Json& entry = object["related"].emplace_back(Json{{"file", file.name}});
    add_range(entry, note.span, *file.source);
    entry["message"] = note.text.in(style.locale);
  }
  if (diagnostic.fix) {
    object["fix"] = describe(*diagnostic.fix, *file.source, style.locale);
  }
  return object;
}

// JSON lets some controls through, and the document may well be going to a terminal.
std::string serialise(const Json& document) {
  const std::string dumped = document.dump(-1, ' ', false, Json::error_handler_t::replace);
  std::string text;
  for (std::string_view rest = dumped; !rest.empty();) {
    const Character character = decode_character(rest);
    if (is_control(character.code)) {
      text += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(character.code));
    } else {
      text += rest.substr(0, character.length);
    }
    rest.remove_prefix(character.length);
  }
  return text + '\n';
}

}  // namespace

std::string render_json(std::span<const FileDiagnostics> files, const Style& style) {
  Json diagnostics = Json::array();
  std::size_t omitted = 0;
  for (const FileDiagnostics& file : files) {
    omitted += file.omitted;
    for (const Diagnostic& diagnostic : file.diagnostics) {
      diagnostics.push_back(describe(diagnostic, file, style));
    }
  }
  return serialise({{"diagnostics", std::move(diagnostics)}, {"omitted", omitted}});
}

std::string explain_as_json(const Explanation& explanation, const Style& style) {
  const DiagnosticKind& kind = *explanation.kind;
  Json object;
  add_kind(object, kind, kind.severity == Severity::Error);
  object["message"] = without_arguments(kind.text, style.locale);
  object["help"] = without_arguments(kind.help, style.locale);
  object["wrong"] = explanation.wrong;
  object["right"] = explanation.right;
  return serialise(object);
}

}  // namespace pasqal::report
