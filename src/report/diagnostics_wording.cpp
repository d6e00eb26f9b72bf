#include "report/diagnostics_wording.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/unicode.h"

namespace pasqal::report {
namespace {

struct Noun {
  Message one;
  Message many;
};

constexpr Noun kErrors{{"error", "error"}, {"errors", "errores"}};
constexpr Noun kWarnings{{"warning", "aviso"}, {"warnings", "avisos"}};
constexpr Noun kNotShown{{"not shown", "sin mostrar"}, {"not shown", "sin mostrar"}};
constexpr Noun kOmitted{{"more problem is not shown", "problema más no se muestra"},
                        {"more problems are not shown", "problemas más no se muestran"}};
constexpr Noun kMoreCalls{{"more call", "llamada más"}, {"more calls", "llamadas más"}};
constexpr Noun kTimes{{"time", "vez"}, {"times", "veces"}};

// In the order of `Stage`.
constexpr std::array<Noun, 4> kClasses{{
    {{"lexical", "léxico"}, {"lexical", "léxicos"}},
    {{"syntax", "sintáctico"}, {"syntax", "sintácticos"}},
    {{"semantic", "semántico"}, {"semantic", "semánticos"}},
    {{"run-time", "de ejecución"}, {"run-time", "de ejecución"}},
}};

std::string counted(std::size_t count, const Noun& noun, Locale locale) {
  return fmt::format("{} {}", count, Phrase(count == 1 ? noun.one : noun.many).in(locale));
}

void append_item(std::string& list, const std::string& item) {
  list += list.empty() ? item : ", " + item;
}

}  // namespace

bool counts_as_error(const Diagnostic& diagnostic, const Style& style) {
  // A running program's warning stops nothing, whatever the flags say.
  const bool promoted = style.warnings_as_errors && diagnostic.kind->stage != Stage::RunTime;
  return diagnostic.is_error() || promoted;
}

Span clamp(Span span, const SourceText& source) {
  const auto size = static_cast<std::uint32_t>(source.text().size());
  const std::uint32_t begin = std::min(span.begin, size);
  return {begin, std::clamp(span.end, begin, size)};
}

std::string location(std::string_view name, Position position) {
  return fmt::format("{}:{}:{}", printable(name), position.line, position.column);
}

std::string location(std::string_view name, const SourceText& source, Span span) {
  return location(name, source.position_of(clamp(span, source).begin));
}

std::string class_label(Stage stage, bool is_error, Locale locale) {
  constexpr Message kLabel{"{0} {1}", "{1} {0}"};
  const Message& adjective = kClasses[static_cast<std::size_t>(stage)].one;
  return Phrase(kLabel, {adjective, is_error ? kErrors.one : kWarnings.one}).in(locale);
}

std::string omitted_notice(std::size_t omitted, Locale locale) {
  constexpr Message kCapped{"the report is capped: {0}", "el informe se ha recortado: {0}"};
  return Phrase(kCapped, {counted(omitted, kOmitted, locale)}).in(locale);
}

std::string summary(std::span<const FileDiagnostics> files, const Style& style) {
  std::array<std::size_t, kClasses.size()> by_class{};
  std::size_t errors = 0;
  std::size_t warnings = 0;
  std::size_t omitted = 0;
  for (const FileDiagnostics& file : files) {
    omitted += file.omitted;
    for (const Diagnostic& diagnostic : file.diagnostics) {
      if (counts_as_error(diagnostic, style)) {
        ++errors;
        ++by_class[static_cast<std::size_t>(diagnostic.kind->stage)];
      } else {
        ++warnings;
      }
    }
  }
  std::string classes;
  for (std::size_t stage = 0; stage < kClasses.size(); ++stage) {
    if (by_class[stage] > 0) {
      append_item(classes, counted(by_class[stage], kClasses[stage], style.locale));
    }
  }
  std::string line;
  if (errors > 0) {
    line = fmt::format("{} ({})", counted(errors, kErrors, style.locale), classes);
  }
  if (warnings > 0) {
    append_item(line, counted(warnings, kWarnings, style.locale));
  }
  if (omitted > 0) {
    append_item(line, counted(omitted, kNotShown, style.locale));
  }
  return line;
}

std::vector<Call> call_chain(std::string_view name, const SourceText& source,
                             std::span<const Note> notes, Locale locale) {
  constexpr std::size_t kInnermost = 12;
  constexpr std::size_t kOutermost = 6;
  std::vector<std::span<const Note>> repeats;
  for (std::size_t next = 0; next < notes.size();) {
    const std::size_t first = next;
    while (next < notes.size() && notes[next] == notes[first]) {
      ++next;
    }
    repeats.push_back(notes.subspan(first, next - first));
  }
  std::vector<Call> chain;
  std::size_t left_out = 0;
  for (std::size_t index = 0; index < repeats.size(); ++index) {
    const std::span<const Note> repeat = repeats[index];
    if (index >= kInnermost && index + kOutermost < repeats.size()) {
      left_out += repeat.size();
      continue;
    }
    if (left_out > 0) {
      chain.push_back({"", "... " + counted(left_out, kMoreCalls, locale)});
      left_out = 0;
    }
    std::string text = printable(repeat[0].text.in(locale));
    if (repeat.size() > 1) {
      text += fmt::format(" ({})", counted(repeat.size(), kTimes, locale));
    }
    chain.push_back({location(name, source, repeat[0].span), text});
  }
  return chain;
}

}  // namespace pasqal::report
