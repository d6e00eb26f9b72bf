#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/phrase.h"
#include "base/source_text.h"
#include "base/span.h"

namespace pasqal {

enum class Severity { Error, Warning };
enum class Stage { Lexical, Syntax, Semantic, RunTime };

// An entry of the catalogue. Its code is stable: scripts and `pasqal explain` rely on it.
struct DiagnosticKind {
  std::string_view code;
  Severity severity;
  Stage stage;
  Message text;
  Message help = {};  // The rule, or what to write instead. It takes the same arguments.
};

// Another place that explains a diagnostic: the first declaration, a caller.
struct Note {
  Span span;
  Phrase text;

  bool operator==(const Note&) const = default;
};

struct TextEdit {
  Span span;
  std::string replacement;

  bool operator==(const TextEdit&) const = default;
};

// Edits are in source order and do not overlap.
struct Fix {
  Phrase title;
  std::vector<TextEdit> edits;

  bool operator==(const Fix&) const = default;
};

struct Diagnostic {
  const DiagnosticKind* kind = nullptr;
  Span span;
  std::vector<Phrase> arguments = {};
  std::vector<Note> related = {};
  std::optional<Fix> fix = {};
  // In place of `span`, for a binary file, which has no text to point into or to quote.
  std::optional<Position> position = {};

  bool is_error() const { return kind->severity == Severity::Error; }
  Phrase message() const { return {kind->text, arguments}; }
  Phrase help() const { return {kind->help, arguments}; }

  bool operator==(const Diagnostic&) const = default;
};

// What `pasqal explain` shows. Tests hold each example to its word: `wrong` gives this
// diagnostic and `right` does not.
struct Explanation {
  const DiagnosticKind* kind;
  std::string_view wrong;
  std::string_view right;
  // For a mistake too long to print, such as a file past a size limit, `wrong` only sketches it.
  bool sketch = false;
};

std::vector<Explanation> join_explanations(
    std::initializer_list<std::span<const Explanation>> lists);

bool has_errors(std::span<const Diagnostic> diagnostics);

// Rewrites every position in a diagnostic: its own, its notes' and its fix's.
template <typename Mapping>
void map_spans(Diagnostic& diagnostic, const Mapping& mapping) {
  diagnostic.span = mapping(diagnostic.span);
  for (Note& note : diagnostic.related) {
    note.span = mapping(note.span);
  }
  if (diagnostic.fix) {
    for (TextEdit& edit : diagnostic.fix->edits) {
      edit.span = mapping(edit.span);
    }
  }
}

// A piece of the user's text as an argument of a message: on one line, and cut if it is long.
Phrase excerpt(std::string_view text);

}  // namespace pasqal
