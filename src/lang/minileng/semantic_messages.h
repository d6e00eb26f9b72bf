#pragma once

#include "base/diagnostic.h"

// MiniLeng's own semantic errors and warnings.
namespace pasqal::lang::minileng {

inline constexpr DiagnosticKind kLiteralTooLarge{
    "literal-too-large",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is above 32767, the largest integer", "`{0}` supera 32767, el mayor entero"},
    {"the smallest is written `-32767 - 1`", "el menor se escribe `-32767 - 1`"}};

inline constexpr DiagnosticKind kEmptyVector{"empty-vector",
                                             Severity::Error,
                                             Stage::Semantic,
                                             {"the vector `{0}` needs at least one component",
                                              "el vector `{0}` necesita al menos una componente"}};

inline constexpr DiagnosticKind kNotAVector{
    "not-a-vector",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is `{1}`, not a vector", "`{0}` es `{1}`, no un vector"}};

inline constexpr DiagnosticKind kWholeVector{
    "whole-vector",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` cannot take a whole vector", "`{0}` no admite un vector completo"},
    {"a whole vector can only be assigned or passed; go through its components with `mq`",
     "un vector completo solo se puede asignar o pasar; recorre sus componentes con `mq`"}};

inline constexpr DiagnosticKind kReadOnly{
    "val-parameter-changed",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is a `val` parameter, so {1} cannot change it",
     "`{0}` es un parámetro `val`, así que {1} no puede modificarlo"},
    {"copy it to a local variable, or declare it `ref`",
     "cópialo en una variable local, o decláralo `ref`"}};

inline constexpr DiagnosticKind kNotAssignable{
    "not-assignable",
    Severity::Error,
    Stage::Semantic,
    {"{0} needs a variable or a component of a vector",
     "{0} necesita una variable o una componente de un vector"}};

inline constexpr DiagnosticKind kComparisonTypes{
    "comparison-types",
    Severity::Error,
    Stage::Semantic,
    {"the two sides of `{0}` differ in type: `{1}` and `{2}`",
     "los dos lados de `{0}` son de distinto tipo: `{1}` y `{2}`"}};

inline constexpr DiagnosticKind kChainedComparison{
    "chained-comparison",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` gets the `booleano` that the comparison before it gives",
     "`{0}` recibe el `booleano` que da la comparación anterior"},
    {"write `(a < b) and (b < c)`", "escribe `(a < b) and (b < c)`"}};

inline constexpr DiagnosticKind kUnorderedBooleans{
    "unordered-booleans",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is not defined for `booleano`", "`{0}` no está definido para `booleano`"},
    {"booleans can only be compared with `=` and `<>`",
     "los booleanos solo se comparan con `=` y `<>`"}};

inline constexpr DiagnosticKind kNoSuchCharacter{
    "no-such-character",
    Severity::Error,
    Stage::Semantic,
    {"`entacar` takes a code from 0 to 255, but this is {0}",
     "`entacar` admite un código entre 0 y 255, pero esto es {0}"}};

inline constexpr DiagnosticKind kHiddenName{"hidden-name",
                                            Severity::Warning,
                                            Stage::Semantic,
                                            {"this `{0}`, of level {1}, hides the one of level {2}",
                                             "este `{0}`, del nivel {1}, oculta al del nivel {2}"}};

inline constexpr DiagnosticKind kEndlessLoop{
    "endless-loop",
    Severity::Warning,
    Stage::Semantic,
    {"this condition is always true, so the loop never ends",
     "esta condición siempre es cierta, así que el bucle no termina"}};

inline constexpr DiagnosticKind kDeadBranch{
    "dead-code",
    Severity::Warning,
    Stage::Semantic,
    {"this condition is always `{0}`, so the statements of `{1}` never run",
     "esta condición siempre es `{0}`, así que las sentencias de `{1}` nunca se ejecutan"}};

inline constexpr DiagnosticKind kConstantOverflow{
    "constant-overflow",
    Severity::Warning,
    Stage::Semantic,
    {"this gives {0}, which is outside -32768..32767", "esto da {0}, que se sale de -32768..32767"},
    {"the program stops if it gets here", "el programa se detiene si llega aquí"}};

inline constexpr DiagnosticKind kZeroDivisor{
    "zero-divisor",
    Severity::Warning,
    Stage::Semantic,
    {"this divisor is always zero", "este divisor siempre es cero"},
    {"the program stops if it gets here", "el programa se detiene si llega aquí"}};

inline constexpr DiagnosticKind kConstantIndex{
    "constant-index",
    Severity::Warning,
    Stage::Semantic,
    {"the index {0} is always outside `{1}`, which goes from 0 to {2}",
     "el índice {0} siempre se sale de `{1}`, que va de 0 a {2}"},
    {"the program stops if it gets here", "el programa se detiene si llega aquí"}};

inline constexpr Message kAnAction{"an action", "una acción"};
inline constexpr Message kAnIndex{"an index", "un índice"};
inline constexpr Message kAnAssignment{"an assignment", "una asignación"};
inline constexpr Message kArgumentOf{"the argument of `{0}`", "el argumento de `{0}`"};
inline constexpr Message kRefParameter{"the `ref` parameter `{0}`", "el parámetro `ref` `{0}`"};

}  // namespace pasqal::lang::minileng
