#include "support/compilation/checked.h"

#include <algorithm>
#include <sstream>
#include <stdexcept>
#include <utility>

#include "lang/languages.h"
#include "support/compilation/cold_comparison.h"

namespace pasqal::test_support {

Checked::Checked(std::string_view language, std::string text, Options options)
    : compilation_(*language_named(language), std::move(options)) {
  compilation_.update(std::move(text));
  compilation_.build();
}

Strings Checked::listed(Severity severity) const {
  Strings found;
  for (const Diagnostic& diagnostic : compilation_.diagnostics()) {
    if (diagnostic.kind->severity == severity) {
      const std::uint32_t line = compilation_.source().line_of(diagnostic.span.begin);
      found.push_back(std::to_string(line) + ":" + std::string(diagnostic.kind->code));
    }
  }
  return found;
}

std::string Checked::fixed() const {
  std::vector<TextEdit> edits;
  for (const Diagnostic& diagnostic : compilation_.diagnostics()) {
    if (diagnostic.fix) {
      edits.insert(edits.end(), diagnostic.fix->edits.begin(), diagnostic.fix->edits.end());
    }
  }
  std::ranges::stable_sort(edits, {}, [](const TextEdit& edit) { return edit.span.begin; });
  std::ranges::reverse(edits);
  std::string text(compilation_.source().text());
  for (const TextEdit& edit : edits) {
    text.replace(edit.span.begin, edit.span.size(), edit.replacement);
  }
  return text;
}

std::string Checked::run(const std::string& input) {
  if (compilation_.error_count() > 0) {
    return describe_diagnostics(compilation_);
  }
  constexpr std::uint64_t kEndless = 50'000'000;
  std::istringstream in(input);
  std::ostringstream out;
  const RunResult result = compilation_.run({.input = in, .output = out, .max_steps = kEndless});
  for (const Diagnostic& error : result.load_errors) {
    out << '!' << error.kind->code;
  }
  if (result.fault) {
    out << '!' << result.fault->kind->code;
  }
  return out.str();
}

Strings Checked::edit(std::string_view from, std::string_view to) {
  std::string text(compilation_.source().text());
  text.replace(text.find(from), from.size(), to);
  compilation_.update(text);
  if (const auto difference = difference_from_cold(compilation_, text)) {
    throw std::logic_error(*difference);
  }
  Strings recompiled;
  for (const Recompiled& each : compilation_.recompiled()) {
    recompiled.push_back(each.scope + ": " + each.reason);
  }
  return recompiled;
}

}  // namespace pasqal::test_support
