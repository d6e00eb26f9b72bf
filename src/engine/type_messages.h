#pragma once

#include <string>

#include "base/diagnostic.h"

// The semantic errors that any language with types and calls has.
namespace pasqal::messages {

inline constexpr DiagnosticKind kNotAValue{
    "not-a-value",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is {1}, not a value", "`{0}` es {1}, no un valor"}};

inline constexpr DiagnosticKind kNotAVariable{
    "not-a-variable",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is {1}, not a variable", "`{0}` es {1}, no una variable"}};

inline constexpr DiagnosticKind kNotCallable{
    "not-callable",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is {1}, so it cannot be called", "`{0}` es {1}, así que no admite llamadas"}};

inline constexpr DiagnosticKind kArgumentCount{
    "argument-count",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` takes {1}, but is given {2}", "`{0}` admite {1}, pero recibe {2}"}};

inline constexpr DiagnosticKind kArgumentType{
    "argument-type",
    Severity::Error,
    Stage::Semantic,
    {"the parameter `{0}` is `{1}`, but this argument is `{2}`",
     "el parámetro `{0}` es `{1}`, pero este argumento es `{2}`"}};

inline constexpr DiagnosticKind kAssignmentType{
    "assignment-type",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is `{1}`, but the value is `{2}`", "`{0}` es `{1}`, pero el valor es `{2}`"}};

inline constexpr DiagnosticKind kOperandType{
    "operand-type",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` needs `{1}` operands, but this one is `{2}`",
     "`{0}` necesita operandos `{1}`, pero este es `{2}`"}};

inline constexpr DiagnosticKind kComparisonBindsLoosely{
    "comparison-binds-loosely",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` binds tighter than `{1}`, so it gets an operand of type `{2}`",
     "`{0}` tiene más precedencia que `{1}`, así que recibe un operando de tipo `{2}`"},
    {"put the comparison in parentheses: `t and (a > b)`",
     "pon la comparación entre paréntesis: `t and (a > b)`"}};

inline constexpr DiagnosticKind kWrongType{
    "wrong-type",
    Severity::Error,
    Stage::Semantic,
    {"{0} must be {1}, but this is `{2}`", "{0} debe ser {1}, pero esto es `{2}`"}};

inline constexpr Message kACondition{"a condition", "una condición"};
inline constexpr Message kParameterHere{"the parameter `{0}` is declared here",
                                        "el parámetro `{0}` se declara aquí"};

inline Phrase count_of_arguments(std::size_t count) {
  constexpr Message kOne{"1 argument", "1 argumento"};
  constexpr Message kSeveral{"{0} arguments", "{0} argumentos"};
  return count == 1 ? Phrase(kOne) : Phrase(kSeveral, {std::to_string(count)});
}

}  // namespace pasqal::messages
