#include "daemon/marking/scoresheet.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "base/unicode.h"
#include "report/colour.h"

namespace pasqal::daemon::marking {
namespace {

using Json = nlohmann::ordered_json;
using report::paint;
using Side = ChangedLine::Side;

struct StatusName {
  std::string_view key;
  Message text;
};

// In the order of `Status`.
constexpr auto kStatusNames = std::to_array<StatusName>({
    {"passed", {"{0} steps", "{0} pasos"}},
    {"wrong-output", {"wrong output", "salida incorrecta"}},
    {"compile-error", {"it has errors, and did not run", "tiene errores, y no se ha ejecutado"}},
    {"run-time-error", {"run-time error", "error de ejecución"}},
    {"step-limit", {"it did not end in {0} steps", "no ha terminado en {0} pasos"}},
    {"missing", {"no code was generated for it", "no se ha generado código para él"}},
    {"not-run", {"it could not be run", "no se ha podido ejecutar"}},
});

constexpr Message kPass{"ok  ", "bien"};
constexpr Message kFail{"FAIL", "MAL "};
constexpr Message kLegend{"- only in `{0}`, + only in the output",
                          "- solo en `{0}`, + solo en la salida"};
constexpr Message kSummary{"{0} passed, {1} failed", "{0} bien, {1} mal"};
constexpr Message kSkipped{", {0} skipped for want of an expected output",
                           ", {0} sin probar por falta de salida esperada"};

constexpr std::string_view kIndent = "      ";
constexpr std::size_t kLongestLine = 160;
constexpr std::size_t kContextBytes = 40;

const StatusName& name_of(Status status) {
  return kStatusNames.at(static_cast<std::size_t>(status));
}

std::size_t count_passed(std::span<const Outcome> outcomes) {
  return std::ranges::count(outcomes, Status::Passed, &Outcome::status);
}

std::string indented(std::string_view text) {
  std::string result;
  bool at_line_start = true;
  for (const char character : text) {
    if (at_line_start && character != '\n') {
      result += kIndent;
    }
    result += character;
    at_line_start = character == '\n';
  }
  return result;
}

// Where a line departs from the one that it is paired with; 0 if it has no partner.
std::size_t departure(std::span<const ChangedLine> lines, std::size_t index) {
  const std::size_t partner = lines[index].side == Side::Expected ? index + 1 : index - 1;
  if (partner >= lines.size() || lines[partner].side == lines[index].side) {
    return 0;
  }
  const std::string& text = lines[index].text;
  return std::ranges::mismatch(text, lines[partner].text).in1 - text.begin();
}

// A long line is cut around `focus`, and blanks at its end are made visible.
std::string shown(std::string_view line, std::size_t focus) {
  std::size_t begin = 0;
  while (line.size() > kLongestLine && begin + kContextBytes < focus) {
    begin += decode_character(line.substr(begin)).length;
  }
  std::size_t end = begin;
  while (end < std::min(line.size(), begin + kLongestLine)) {
    end += decode_character(line.substr(end)).length;
  }
  const std::string_view part = line.substr(begin, end - begin);
  const std::size_t blanks = part.find_last_not_of(" \t") + 1;
  std::string text = (begin > 0 ? "..." : "") + printable(part.substr(0, blanks));
  for (const char blank : part.substr(blanks)) {
    text += blank == ' ' ? "·" : "→";
  }
  return end < line.size() ? text + "..." : text;
}

std::string difference_text(const Case& test, const Difference& difference,
                            const report::Style& style) {
  if (difference.empty()) {
    return "";
  }
  std::string text = printable(Phrase(kLegend, {test.expected.name}).in(style.locale)) + '\n';
  for (std::size_t index = 0; index < difference.lines.size(); ++index) {
    const ChangedLine& line = difference.lines[index];
    const bool is_expected = line.side == Side::Expected;
    const std::string row = fmt::format("{}{:4} | {}", is_expected ? '-' : '+', line.number,
                                        shown(line.text, departure(difference.lines, index)));
    text += paint(row, is_expected ? report::kGreen : report::kRed, style) + '\n';
  }
  return difference.has_more ? text + "...\n" : text;
}

std::string outcome_text(const Case& test, const Outcome& outcome, const report::Style& style) {
  const bool passed = outcome.status == Status::Passed;
  const std::string verdict = paint(Phrase(passed ? kPass : kFail).in(style.locale),
                                    passed ? report::kGreen : report::kRed, style);
  const Phrase reason(name_of(outcome.status).text, {std::to_string(outcome.steps)});
  std::string text =
      fmt::format("{}  {}: {}\n", verdict, printable(test.name()), reason.in(style.locale));
  if (style.format == report::Format::Short) {
    return text;
  }
  constexpr std::size_t kMostDiagnostics = 3;
  report::FileDiagnostics first_few = outcome.findings.view();
  const std::size_t listed = first_few.diagnostics.size();
  if (outcome.status == Status::CompileError && listed > kMostDiagnostics) {
    first_few.diagnostics = first_few.diagnostics.first(kMostDiagnostics);
    first_few.omitted += listed - kMostDiagnostics;
  }
  report::Style one_line_each = style;
  one_line_each.format = report::Format::Short;
  return text + indented(report::render_diagnostics(first_few, one_line_each) +
                         difference_text(test, outcome.difference, style));
}

std::string as_text(const Suite& suite, std::span<const Outcome> outcomes,
                    const report::Style& style) {
  if (outcomes.empty()) {
    return "";
  }
  std::string text;
  for (std::size_t index = 0; index < outcomes.size(); ++index) {
    text += outcome_text(suite.cases[index], outcomes[index], style);
  }
  const std::size_t passed = count_passed(outcomes);
  const Phrase counts(kSummary, {std::to_string(passed), std::to_string(outcomes.size() - passed)});
  text += '\n' + paint(counts.in(style.locale), report::kBold, style);
  if (!suite.skipped.empty()) {
    text += Phrase(kSkipped, {std::to_string(suite.skipped.size())}).in(style.locale);
  }
  return text + '\n';
}

Json outcome_json(const Case& test, const Outcome& outcome, const report::Style& style) {
  Json lines = Json::array();
  for (const ChangedLine& line : outcome.difference.lines) {
    lines.push_back({{"only_in", line.side == Side::Expected ? "expected" : "output"},
                     {"line", line.number},
                     {"text", line.text}});
  }
  const Json findings = Json::parse(report::render_diagnostics(outcome.findings.view(), style));
  return {{"file", test.program ? Json(test.program->name) : Json()},
          {"expected", test.expected.name},
          {"input", test.input ? Json(test.input->name) : Json()},
          {"status", name_of(outcome.status).key},
          {"words", outcome.words},
          {"steps", outcome.steps},
          {"differences", std::move(lines)},
          {"more_differences", outcome.difference.has_more},
          {"diagnostics", findings.at("diagnostics")}};
}

std::string as_json(const Suite& suite, std::span<const Outcome> outcomes,
                    const report::Style& style) {
  Json tests = Json::array();
  for (std::size_t index = 0; index < outcomes.size(); ++index) {
    tests.push_back(outcome_json(suite.cases[index], outcomes[index], style));
  }
  const std::size_t passed = count_passed(outcomes);
  const Json document{{"passed", passed},
                      {"failed", outcomes.size() - passed},
                      {"tests", std::move(tests)},
                      {"skipped", suite.skipped},
                      {"unused", suite.unused}};
  // In ASCII, so that no control character that a program printed reaches a terminal.
  return document.dump(-1, ' ', true, Json::error_handler_t::replace) + '\n';
}

}  // namespace

std::string render_scoresheet(const Suite& suite, std::span<const Outcome> outcomes,
                              const protocol::Request& request) {
  const report::Style style = style_of(request, request.colour_out);
  return request.format == report::Format::Json ? as_json(suite, outcomes, style)
                                                : as_text(suite, outcomes, style);
}

}  // namespace pasqal::daemon::marking
