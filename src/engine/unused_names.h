#pragma once

#include "base/diagnostic.h"
#include "engine/checker.h"

namespace pasqal {
namespace messages {

inline constexpr DiagnosticKind kUnusedVariable{
    "unused-variable",
    Severity::Warning,
    Stage::Semantic,
    {"the variable `{0}` is never used", "la variable `{0}` no se usa nunca"}};

inline constexpr DiagnosticKind kUnusedParameter{
    "unused-parameter",
    Severity::Warning,
    Stage::Semantic,
    {"the parameter `{0}` is never used", "el parámetro `{0}` no se usa nunca"}};

inline constexpr DiagnosticKind kUnusedSubprogram{
    "unused-subprogram",
    Severity::Warning,
    Stage::Semantic,
    {"nothing else calls `{0}`", "nadie más llama a `{0}`"}};

}  // namespace messages

// For the end of a scope's work: only then is it known what was done with its names.
void warn_of_unused_names(Checker& checker);

}  // namespace pasqal
