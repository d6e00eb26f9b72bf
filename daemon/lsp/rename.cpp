// Scoping rules differ from language to language, so a rename is judged by compiling its result:
// every name must mean what it meant, and no error may be new.

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "daemon/lsp/features.h"
#include "daemon/lsp/words.h"
#include "syntax/parsed_text.h"
#include "syntax/scanner.h"

namespace pasqal::lsp {
namespace {

constexpr Message kNothingToRename{"there is no declared name here",
                                   "aquí no hay ningún nombre declarado"};
constexpr Message kBrokenSyntax{
    "mend the error on line {0} first: it may hide a use of the name",
    "corrige antes el error de la línea {0}: puede ocultar un uso del nombre"};
constexpr Message kReserved{"`{0}` is a reserved word", "`{0}` es una palabra reservada"};
constexpr Message kInvalidName{"`{0}` is not a valid name", "`{0}` no es un nombre válido"};
constexpr Message kWouldCapture{
    "renaming to `{0}` would change what the name on line {1} means",
    "renombrar a `{0}` cambiaría el significado del nombre de la línea {1}"};
constexpr Message kUnsureField{"cannot tell which record the `{0}` on line {1} belongs to",
                               "no se sabe a qué registro pertenece el `{0}` de la línea {1}"};
constexpr Message kWouldBreak{"renaming to `{0}` would cause an error on line {1}: {2}",
                              "renombrar a `{0}` causaría un error en la línea {1}: {2}"};

[[noreturn]] void refuse_rename(const Message& why, std::initializer_list<Phrase> arguments = {}) {
  throw Refusal(ErrorCode::RequestFailed, why, arguments);
}

Phrase line_number(const Compilation& compilation, std::uint32_t offset) {
  return std::to_string(compilation.source().line_of(offset));
}

const Occurrence& name_to_rename(const Query& query) {
  const Occurrence* name = query.name();
  if (name == nullptr) {
    refuse_rename(kNothingToRename);
  }
  const Compilation& compilation = query.document.compilation();
  if (const auto& errors = compilation.parsed().diagnostics(); has_errors(errors)) {
    const auto first = std::ranges::find_if(errors, &Diagnostic::is_error);
    refuse_rename(kBrokenSyntax, {line_number(compilation, first->span.begin)});
  }
  return *name;
}

// Overloads go together, since a call may choose among them only when it runs.
bool renamed_together(const Analysis::Definition& one, const Analysis::Definition& other) {
  return &one == &other || (one.symbol->is_subprogram() && other.symbol->is_subprogram() &&
                            one.scope == other.scope && one.symbol->key == other.symbol->key);
}

// A field of a variable whose type is settled at run time is no occurrence, yet it may be this one.
void check_unresolved_namesakes(Document& document, std::string_view name) {
  const std::string_view text = document.text();
  Span previous;
  for (const syntax::Token& token : syntax::scan_all(document.grammar(), text)) {
    const Span written = without_quotes(token.span, text);
    const Occurrence* known = occurrence_at(document.occurrences(), written.begin);
    const bool selects = previous.in(text) == "." || previous.in(text) == "[";
    if (selects && written.in(text) == name && (known == nullptr || known->span != written)) {
      refuse_rename(kUnsureField,
                    {excerpt(name), line_number(document.compilation(), token.span.begin)});
    }
    previous = token.terminal == syntax::kComment ? previous : token.span;
  }
}

// A text after some edits, and where the offsets of the old one went.
class EditedText {
 public:
  EditedText(std::string_view original, std::span<const TextEdit> edits) {
    std::uint32_t copied = 0;
    for (const TextEdit& edit : edits) {
      text_ += Span{copied, edit.span.begin}.in(original);
      text_ += edit.replacement;
      copied = edit.span.end;
      ends_[copied] = static_cast<std::uint32_t>(text_.size());
      if (text_.size() > kMaxSourceBytes) {
        break;  // The compiler will refuse it, whatever follows.
      }
    }
    text_ += original.substr(copied);
  }

  const std::string& text() const { return text_; }
  std::uint32_t moved(std::uint32_t offset) const {
    const auto [old_end, new_end] = *std::prev(ends_.upper_bound(offset));
    return new_end + (offset - old_end);
  }

 private:
  std::string text_;
  std::map<std::uint32_t, std::uint32_t> ends_{{0, 0}};
};

const Diagnostic* first_new_error(const Compilation& before, const Compilation& after,
                                  const EditedText& edited) {
  const auto is_new = [&](const Diagnostic& error) {
    return error.is_error() && std::ranges::none_of(before.diagnostics(), [&](const auto& old) {
             return old.kind == error.kind && edited.moved(old.span.begin) == error.span.begin;
           });
  };
  const auto found = std::ranges::find_if(after.diagnostics(), is_new);
  return found == after.diagnostics().end() ? nullptr : &*found;
}

// The offset, in the edited text, of the first name that has gained, lost or changed a meaning.
std::optional<std::uint32_t> first_capture(std::span<const Occurrence> before,
                                           std::span<const Occurrence> after,
                                           const EditedText& edited,
                                           const Analysis::Definition& renamed) {
  const Occurrence* target = occurrence_at(after, edited.moved(renamed.span.begin));
  const auto same = [&](const Occurrence& old, const Occurrence& now) {
    return target != nullptr && edited.moved(old.span.begin) == now.span.begin &&
           edited.moved(old.definition->span.begin) == now.definition->span.begin &&
           renamed_together(*old.definition, renamed) ==
               renamed_together(*now.definition, *target->definition);
  };
  const auto [old, now] = std::ranges::mismatch(before, after, same);
  if (old == before.end() && now == after.end()) {
    return std::nullopt;
  }
  return std::min(old == before.end() ? UINT32_MAX : edited.moved(old->span.begin),
                  now == after.end() ? UINT32_MAX : now->span.begin);
}

void check_outcome(Document& document, const Analysis::Definition& renamed,
                   std::span<const TextEdit> edits, const Phrase& new_name) {
  const Compilation& before = document.compilation();
  const EditedText edited(document.text(), edits);
  Compilation after(before.language(), before.options());
  after.update(edited.text());
  if (const Diagnostic* error = first_new_error(before, after, edited)) {
    refuse_rename(kWouldBreak, {new_name, line_number(after, error->span.begin), error->message()});
  }
  if (const auto offset =
          first_capture(document.occurrences(), find_occurrences(after), edited, renamed)) {
    refuse_rename(kWouldCapture, {new_name, line_number(after, *offset)});
  }
}

}  // namespace

Json prepare_rename(const Query& query) {
  return query.document.range_of(name_to_rename(query).span);
}

Json rename(const Query& query) {
  Document& document = query.document;
  const Occurrence& name = name_to_rename(query);
  const auto& new_name = query.params.at("newName").get_ref<const std::string&>();
  if (const WordKind kind = word_kind(document.grammar(), new_name); kind != WordKind::Name) {
    refuse_rename(kind == WordKind::Keyword ? kReserved : kInvalidName, {excerpt(new_name)});
  }
  if (name.symbol().kind == Symbol::Kind::Field) {
    check_unresolved_namesakes(document, name.symbol().name);
  }
  std::vector<TextEdit> edits;
  for (const Occurrence& each : document.occurrences()) {
    // Past the limit the outcome is refused, so the rest need not fill the memory.
    if (renamed_together(*each.definition, *name.definition) &&
        edits.size() * new_name.size() <= kMaxSourceBytes) {
      edits.push_back({each.span, new_name});
    }
  }
  check_outcome(document, *name.definition, edits, excerpt(new_name));
  return document.workspace_edit(edits);
}

}  // namespace pasqal::lsp
