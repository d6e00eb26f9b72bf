#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "report/diagnostics.h"

// What the formats of a report share.
namespace pasqal::report {

bool counts_as_error(const Diagnostic& diagnostic, const Style& style);

// The part of a span that lies within the text.
Span clamp(Span span, const SourceText& source);

// `a.p:4:9`
std::string location(std::string_view name, Position position);
std::string location(std::string_view name, const SourceText& source, Span span);

// `syntax error`, `aviso léxico`
std::string class_label(Stage stage, bool is_error, Locale locale);

std::string omitted_notice(std::size_t omitted, Locale locale);

// `3 errors (1 lexical, 2 syntax), 1 warning`
std::string summary(std::span<const FileDiagnostics> files, const Style& style);

// A step of a call chain; a gap in a long chain has no location.
struct Call {
  std::string location;
  std::string text;
};

// A fault's notes, with repeats folded and the middle of a long chain left out.
std::vector<Call> call_chain(std::string_view name, const SourceText& source,
                             std::span<const Note> notes, Locale locale);

}  // namespace pasqal::report
