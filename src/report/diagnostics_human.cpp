#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "base/unicode.h"
#include "report/colour.h"
#include "report/diagnostics_formats.h"
#include "report/diagnostics_wording.h"
#include "report/snippet.h"

namespace pasqal::report {
namespace {

constexpr Message kError{"error", "error"};
constexpr Message kWarning{"warning", "aviso"};
constexpr Message kNote{"note", "nota"};
constexpr Message kHelp{"help", "ayuda"};
constexpr Message kFix{"fix", "arreglo"};
constexpr Message kCallChain{"call chain, innermost first", "llamadas, de la última a la primera"};
constexpr Message kPromoted{"`-Werror` makes this warning an error",
                            "`-Werror` convierte este aviso en un error"};

// The lines that a fix touches and those between them, as they read once it is applied.
struct Patch {
  std::uint32_t first_line;
  SourceText text;
  std::vector<Span> changes;
};

Patch apply(const Fix& fix, const SourceText& source) {
  const std::uint32_t first_line = source.line_of(clamp(fix.edits.front().span, source).begin);
  std::uint32_t copied = source.line_span(first_line).begin;
  std::string text;
  std::vector<Span> changes;
  for (const TextEdit& edit : fix.edits) {
    const Span span = clamp(edit.span, source);
    text += Span{copied, std::max(copied, span.begin)}.in(source.text());
    const auto begin = static_cast<std::uint32_t>(text.size());
    text += edit.replacement;
    changes.push_back({begin, static_cast<std::uint32_t>(text.size())});
    copied = std::max(copied, span.end);
  }
  text += Span{copied, source.line_span(source.line_of(copied)).end}.in(source.text());
  return {first_line, SourceText(std::move(text)), std::move(changes)};
}

// The part of `span` on a line, counted from the line's start.
Span within(Span span, Span line) {
  return Span{std::max(span.begin, line.begin), std::min(span.end, line.end)}.relative_to(
      line.begin);
}

// A `.ens` file keeps the line ends that it was saved with.
std::string_view text_of(const SourceText& source, std::uint32_t line) {
  const std::string_view text = source.line_span(line).in(source.text());
  return text.ends_with('\r') ? text.substr(0, text.size() - 1) : text;
}

class HumanWriter {
 public:
  HumanWriter(const FileDiagnostics& file, const Diagnostic& diagnostic, const Style& style)
      : name_(file.name), source_(*file.source), diagnostic_(diagnostic), style_(style) {
    std::uint32_t last_line = line_of(diagnostic.span);
    if (!is_fault()) {
      for (const Note& note : diagnostic.related) {
        last_line = std::max(last_line, line_of(note.span));
      }
    }
    if (diagnostic.fix && !diagnostic.fix->edits.empty()) {
      patch_ = apply(*diagnostic.fix, source_);
      last_line = std::max(last_line, patch_->first_line + patch_->text.line_count() - 1);
    }
    margin_.assign(std::to_string(last_line).size(), ' ');
  }

  std::string write() && {
    const bool is_error = counts_as_error(diagnostic_, style_);
    const Colour colour = is_error ? kRed : kYellow;
    const DiagnosticKind& kind = *diagnostic_.kind;
    const std::string title = fmt::format("{}[{}]", say(is_error ? kError : kWarning), kind.code);
    text_ += paint(title, colour, style_) +
             paint(": " + say(diagnostic_.message()), kBold, style_) + '\n';
    if (diagnostic_.position) {
      write_location(location(name_, *diagnostic_.position));
    } else {
      write_place(diagnostic_.span, '^', colour, class_label(kind.stage, is_error, style_.locale));
    }
    write_related();
    if (const Phrase help = diagnostic_.help(); !help.empty()) {
      write_remark(kHelp, say(help));
    }
    if (is_error && !diagnostic_.is_error()) {
      write_remark(kNote, say(kPromoted));
    }
    if (patch_) {
      write_fix(*patch_);
    }
    return std::move(text_) + '\n';
  }

 private:
  bool is_fault() const { return diagnostic_.kind->stage == Stage::RunTime; }
  std::uint32_t line_of(Span span) const { return source_.line_of(clamp(span, source_).begin); }
  std::string say(const Phrase& phrase) const { return printable(phrase.in(style_.locale)); }

  void write_row(std::string_view number, std::string_view text) {
    text_ += paint(fmt::format("{:>{}} |", number, margin_.size()), kBlue, style_);
    text_ += text.empty() ? "\n" : fmt::format(" {}\n", text);
  }

  void write_snippet(std::uint32_t line, const Snippet& snippet, Colour colour,
                     const std::string& label) {
    write_row(std::to_string(line), snippet.text);
    write_row("", paint(snippet.underline + (label.empty() ? "" : " ") + label, colour, style_));
  }

  void write_location(const std::string& place) {
    text_ += fmt::format("{}{} {}\n", margin_, paint("-->", kBlue, style_), place);
  }

  void write_place(Span span, char marker, Colour colour, const std::string& label) {
    write_location(location(name_, source_, span));
    write_row("", "");
    const std::uint32_t line = line_of(span);
    const Span mark = within(clamp(span, source_), source_.line_span(line));
    write_snippet(line, make_snippet(text_of(source_, line), {&mark, 1}, marker), colour, label);
  }

  void write_remark(const Message& title, const std::string& remark) {
    text_ += fmt::format("{} {} {}:{}{}\n", margin_, paint("=", kBlue, style_),
                         paint(say(title), kBold, style_), remark.empty() ? "" : " ", remark);
  }

  void write_related() {
    if (!is_fault()) {
      for (const Note& note : diagnostic_.related) {
        write_place(note.span, '-', kCyan, say(note.text));
      }
    } else if (!diagnostic_.related.empty()) {
      write_remark(kCallChain, "");
      for (const Call& call : call_chain(name_, source_, diagnostic_.related, style_.locale)) {
        const std::string_view separator = call.location.empty() ? "" : ": ";
        text_ += fmt::format("{}     {}{}{}\n", margin_, call.location, separator, call.text);
      }
    }
  }

  void write_fix(const Patch& patch) {
    write_remark(kFix, say(diagnostic_.fix->title));
    const bool only_inserts = std::ranges::all_of(
        diagnostic_.fix->edits, [](const TextEdit& edit) { return edit.span.size() == 0; });
    for (std::uint32_t line = 1; line <= patch.text.line_count(); ++line) {
      const Span extent = patch.text.line_span(line);
      std::vector<Span> marks;
      for (const Span change : patch.changes) {
        const bool ends_before = change.size() > 0 && change.end == extent.begin;
        if (change.begin <= extent.end && change.end >= extent.begin && !ends_before) {
          marks.push_back(within(change, extent));
        }
      }
      if (!marks.empty()) {
        write_snippet(patch.first_line + line - 1,
                      make_snippet(text_of(patch.text, line), marks, only_inserts ? '+' : '~'),
                      kGreen, "");
      }
    }
  }

  std::string_view name_;
  const SourceText& source_;
  const Diagnostic& diagnostic_;
  const Style& style_;
  std::optional<Patch> patch_;
  std::string margin_;  // As wide as the largest line number.
  std::string text_;
};

}  // namespace

std::string render_human(const FileDiagnostics& file, const Style& style) {
  std::string text;
  for (const Diagnostic& diagnostic : file.diagnostics) {
    text += HumanWriter(file, diagnostic, style).write();
  }
  if (file.omitted > 0) {
    text += fmt::format("{}: {}: {}\n\n", paint(Phrase(kNote).in(style.locale), kCyan, style),
                        printable(file.name), omitted_notice(file.omitted, style.locale));
  }
  return text;
}

}  // namespace pasqal::report
