#pragma once

#include "base/diagnostic.h"

// Yisiel's own errors.
namespace pasqal::lang::yisiel {

inline constexpr DiagnosticKind kMalformedName{
    "malformed-name",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` is not a valid name", "`{0}` no es un nombre válido"},
    {"a name is a letter followed by letters, digits and `_`, with no `ñ` or accents",
     "un nombre es una letra seguida de letras, dígitos y `_`, sin `ñ` ni tildes"}};

inline constexpr DiagnosticKind kNumberTooLarge{
    "number-too-large",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` is too large for an integer", "`{0}` es demasiado grande para un entero"},
    {"integers go from -2147483648 to 2147483647", "los enteros van de -2147483648 a 2147483647"}};

inline constexpr DiagnosticKind kNestedComment{
    "nested-comment",
    Severity::Error,
    Stage::Lexical,
    {"`{{#` cannot appear inside a comment", "`{{#` no puede aparecer dentro de un comentario"},
    {"comments do not nest: each ends at the first `#}}`",
     "los comentarios no se anidan: cada uno termina en el primer `#}}`"}};

inline constexpr DiagnosticKind kTrailingSemicolon{
    "trailing-semicolon",
    Severity::Error,
    Stage::Syntax,
    {"`;` cannot come before `{0}`", "`;` no puede ir antes de `{0}`"},
    {"`;` only goes between two instructions of a block",
     "`;` solo va entre dos instrucciones de un bloque"}};

inline constexpr DiagnosticKind kCommandNeedsBlock{
    "command-needs-block",
    Severity::Error,
    Stage::Syntax,
    {"a guard takes a single instruction", "una guardia admite una sola instrucción"},
    {"put several between `begin` and `end`", "pon varias entre `begin` y `end`"}};

inline constexpr DiagnosticKind kProcedureNeedsBlock{
    "procedure-needs-block",
    Severity::Error,
    Stage::Syntax,
    {"the body of a procedure is a single instruction",
     "el cuerpo de un procedimiento es una sola instrucción"},
    kCommandNeedsBlock.help};

inline constexpr DiagnosticKind kMisplacedDeclaration{
    "misplaced-declaration",
    Severity::Error,
    Stage::Syntax,
    {"a variable cannot be declared here", "aquí no se puede declarar una variable"},
    {"declare it at the start of the file, or right after the `as` of a procedure",
     "declárala al principio del fichero, o justo tras el `as` de un procedimiento"}};

inline constexpr DiagnosticKind kChainedComparison{
    "chained-comparison",
    Severity::Error,
    Stage::Syntax,
    {"only integers can be compared, and this `{0}` follows a condition",
     "solo se comparan enteros, y este `{0}` sigue a una condición"},
    {"join comparisons with `&&`, as in `a < b && b < c`",
     "une las comparaciones con `&&`, como en `a < b && b < c`"}};

inline constexpr DiagnosticKind kConditionAsValue{
    "condition-as-value",
    Severity::Error,
    Stage::Syntax,
    {"`{0}` makes a condition, but an integer is needed here",
     "`{0}` forma una condición, pero aquí hace falta un entero"},
    {"conditions are only for guards: choose a number with `if ... fi`",
     "las condiciones solo sirven de guardias: elige un número con `if ... fi`"}};

inline constexpr DiagnosticKind kIntegerAsGuard{
    "integer-as-guard",
    Severity::Error,
    Stage::Syntax,
    {"an integer is not a condition", "un entero no es una condición"},
    {"compare it with something, as in `n != 0`", "compáralo con algo, como en `n != 0`"}};

inline constexpr DiagnosticKind kArrowInGuard{
    "arrow-in-guard",
    Severity::Error,
    Stage::Syntax,
    {"`<-` is the assignment arrow, and cannot be part of a guard",
     "`<-` es la flecha de asignación, y no puede formar parte de una guardia"},
    {"to compare with a negative number, leave a blank: `a < -1`",
     "para comparar con un número negativo, deja un espacio: `a < -1`"}};

inline constexpr DiagnosticKind kArrayAsValue{
    "array-as-value",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is an array, but a simple variable is needed here",
     "`{0}` es un arreglo, pero aquí hace falta una variable simple"},
    {"write `{0}[i]` for a cell, or `${0}` for its size",
     "escribe `{0}[i]` para una posición, o `${0}` para su dimensión"}};

inline constexpr DiagnosticKind kNotAnArray{
    "not-an-array",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is {1}, not an array", "`{0}` es {1}, no un arreglo"}};

inline constexpr DiagnosticKind kArraySize{
    "array-size",
    Severity::Error,
    Stage::Semantic,
    {"an array cannot have {0} cells", "un arreglo no puede tener {0} posiciones"},
    {"its size must be at least 1", "su dimensión debe ser al menos 1"}};

inline constexpr DiagnosticKind kAssignmentCount{
    "assignment-count",
    Severity::Error,
    Stage::Semantic,
    {"the sides of this assignment differ in length: {0} on the left, {1} on the right",
     "los lados de esta asignación difieren en longitud: {0} a la izquierda, {1} a la derecha"},
    {"give one value for each target", "da un valor por cada destino"}};

inline constexpr DiagnosticKind kOutArgument{
    "argument-not-variable",
    Severity::Error,
    Stage::Semantic,
    {"the `out` parameter `{0}` needs a variable to give its result to",
     "el parámetro `out` `{0}` necesita una variable en la que dejar su resultado"},
    {"pass a simple variable or a cell of an array, without parentheses",
     "pasa una variable simple o una posición de un arreglo, sin paréntesis"}};

inline constexpr DiagnosticKind kReturnInMain{
    "return-in-main",
    Severity::Error,
    Stage::Semantic,
    {"`return` can only be used in a procedure", "`return` solo puede usarse en un procedimiento"},
    {"`main` runs to its `end`: put the rest under a guard",
     "`main` se ejecuta hasta su `end`: pon el resto bajo una guardia"}};

inline constexpr Message kAddBlock{"add `begin` and `end`", "añade `begin` y `end`"};
inline constexpr Message kAnArray{"an array", "un arreglo"};

}  // namespace pasqal::lang::yisiel
