#include "report/explanation.h"

#include <fmt/core.h>

#include <vector>

#include "base/unicode.h"
#include "report/colour.h"
#include "report/diagnostics_formats.h"
#include "report/diagnostics_wording.h"

namespace pasqal::report {
namespace {

std::string indented(std::string_view example) {
  while (example.starts_with('\n')) {
    example.remove_prefix(1);
  }
  const SourceText source{std::string(example.substr(0, example.find_last_not_of(" \n") + 1))};
  std::string text;
  for (std::uint32_t number = 1; number <= source.line_count(); ++number) {
    const std::string_view line = source.line_span(number).in(source.text());
    text += line.empty() ? "\n" : fmt::format("    {}\n", printable(line));
  }
  return text;
}

}  // namespace

std::string without_arguments(const Message& message, Locale locale) {
  constexpr std::size_t kMostArguments = 10;
  return Phrase(message, std::vector<Phrase>(kMostArguments, "...")).in(locale);
}

std::string explain_as_text(const Explanation& explanation, const Style& style) {
  constexpr Message kWrong{"Wrong:", "Incorrecto:"};
  constexpr Message kSketch{"Wrong (in outline):", "Incorrecto (en esquema):"};
  constexpr Message kRight{"Right:", "Correcto:"};
  const DiagnosticKind& kind = *explanation.kind;
  const auto say = [&](const Message& message) { return without_arguments(message, style.locale); };

  std::string text = fmt::format(
      "{} ({}): {}\n", paint(kind.code, kBold, style),
      class_label(kind.stage, kind.severity == Severity::Error, style.locale), say(kind.text));
  if (!kind.help.english.empty()) {
    text += fmt::format("\n{}\n", say(kind.help));
  }
  text += fmt::format("\n{}\n\n{}", paint(say(explanation.sketch ? kSketch : kWrong), kRed, style),
                      indented(explanation.wrong));
  text += fmt::format("\n{}\n\n{}", paint(say(kRight), kGreen, style), indented(explanation.right));
  return text;
}

}  // namespace pasqal::report
