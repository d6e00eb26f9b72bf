#pragma once

#include <span>
#include <string>

#include "report/diagnostics.h"

// One function for each format; diagnostics.cpp chooses among them.
namespace pasqal::report {

// Each diagnostic is followed by a blank line.
std::string render_human(const FileDiagnostics& file, const Style& style);
std::string render_short(const FileDiagnostics& file, const Style& style);
std::string render_json(std::span<const FileDiagnostics> files, const Style& style);

std::string explain_as_text(const Explanation& explanation, const Style& style);
std::string explain_as_json(const Explanation& explanation, const Style& style);

}  // namespace pasqal::report
