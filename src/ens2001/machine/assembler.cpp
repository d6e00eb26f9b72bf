#include "ens2001/machine/assembler.h"

#include <algorithm>
#include <string>
#include <utility>

#include "ens2001/machine/assembly_errors.h"
#include "ens2001/machine/assembly_warnings.h"
#include "ens2001/machine/layout.h"
#include "ens2001/machine/line_parser.h"

namespace pasqal::ens2001 {
namespace {

constexpr std::size_t kMostErrors = 1000;
constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

class Assembler {
 public:
  explicit Assembler(const SourceText& source)
      : source_(source), text_(source.text()), layout_(source, assembly_) {}

  Assembly assemble() && {
    if (text_.starts_with("\xFF\xFE") || text_.starts_with("\xFE\xFF")) {
      assembly_.diagnostics.push_back({&messages::kUtf16, {}});
      return std::move(assembly_);
    }
    const Span body = without_marks();
    const char line_end = text_.find('\n') == std::string_view::npos ? '\r' : '\n';
    for (std::uint32_t begin = body.begin; begin < body.end && !ended_ && errors_ <= kMostErrors;) {
      const auto end =
          static_cast<std::uint32_t>(std::min<std::size_t>(text_.find(line_end, begin), body.end));
      read_line({begin, end});
      begin = end + 1;
    }
    layout_.finish(errors_ <= kMostErrors);
    tidy_diagnostics();
    return std::move(assembly_);
  }

 private:
  void warn_of_format(Span span, const Message& what) {
    if (!std::exchange(warned_of_format_, true)) {
      assembly_.diagnostics.push_back({&messages::kFileFormat, span, {what}});
    }
  }

  // The text less what editors put around it.
  Span without_marks() {
    Span body{0, static_cast<std::uint32_t>(text_.size())};
    if (text_.starts_with(kByteOrderMark)) {
      body.begin = kByteOrderMark.size();
      warn_of_format({0, body.begin}, {"byte-order mark (BOM)", "su marca BOM"});
    }
    if (text_.ends_with('\x1A')) {
      --body.end;
      warn_of_format({body.end, body.end + 1}, {"final Ctrl-Z", "su Ctrl-Z final"});
    }
    return body;
  }

  void read_line(Span span) {
    const bool ends_in_crlf = span.in(text_).ends_with('\r');
    span.end -= ends_in_crlf ? 1 : 0;
    LineScanner line(text_, span, assembly_.diagnostics);
    try {
      read_statement(line);
    } catch (LineError& error) {
      assembly_.diagnostics.push_back(std::move(error.diagnostic));
      pending_label_.reset();
      ++errors_;
    }
    // The original takes a CR at the end of a comment as part of it.
    if (ends_in_crlf && !line.next_is(';')) {
      warn_of_format({span.end, span.end}, {"CRLF line ends", "sus finales de línea CRLF"});
    } else if (!ends_in_crlf && text_.substr(span.end).starts_with('\r')) {
      warn_of_format({span.end, span.end}, {"CR line ends", "sus finales de línea CR"});
    }
  }

  void read_statement(LineScanner& line) {
    while (const std::optional<Span> label = parse_label(line)) {
      layout_.define(*label);
      if (pending_label_) {
        constexpr Message kFirst{"the first label", "la primera etiqueta"};
        throw LineError{{&messages::kTwoLabels,
                         *label,
                         {excerpt(label->in(text_))},
                         {{*pending_label_, kFirst}}}};
      }
      pending_label_ = label;
    }
    if (!line.at_end()) {
      const Statement statement = parse_statement(line);
      layout_.place(statement, std::exchange(pending_label_, std::nullopt).has_value());
      ended_ = statement.kind == Statement::Kind::End;
    }
  }

  // Source order, one error for a line, and no endless list.
  void tidy_diagnostics() {
    std::vector<Diagnostic> all = std::exchange(assembly_.diagnostics, {});
    std::ranges::stable_sort(all, {}, [](const Diagnostic& found) { return found.span.begin; });
    std::size_t errors = 0;
    std::uint32_t last_error_line = 0;
    for (Diagnostic& diagnostic : all) {
      if (diagnostic.is_error()) {
        const std::uint32_t line = source_.line_of(diagnostic.span.begin);
        if (std::exchange(last_error_line, line) == line && source_.line_count() > 1) {
          continue;
        }
        if (++errors > kMostErrors) {
          assembly_.diagnostics.push_back(
              {&messages::kTooManyErrors, diagnostic.span, {std::to_string(kMostErrors)}});
          return;
        }
      }
      assembly_.diagnostics.push_back(std::move(diagnostic));
    }
  }

  const SourceText& source_;
  std::string_view text_;
  Assembly assembly_;
  Layout layout_;
  std::optional<Span> pending_label_;  // It waits for a statement, perhaps on a later line.
  std::size_t errors_ = 0;
  bool ended_ = false;
  bool warned_of_format_ = false;
};

}  // namespace

Assembly assemble(const SourceText& source) {
  return Assembler(source).assemble();
}

}  // namespace pasqal::ens2001
