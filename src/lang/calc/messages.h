#pragma once

#include "base/diagnostic.h"

// Calc's own errors.
namespace pasqal::lang::calc {

inline constexpr DiagnosticKind kTrailingZero{
    "trailing-zero",
    Severity::Error,
    Stage::Lexical,
    {"the fraction of `{0}` cannot end in 0: write `{1}`",
     "la parte decimal de `{0}` no puede acabar en 0: escribe `{1}`"},
    {"a real with no fraction is written as `1e0` or `(real)1`",
     "un real sin decimales se escribe como `1e0` o `(real)1`"}};

inline constexpr DiagnosticKind kMalformedNumber{
    "malformed-number",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` is not a valid number", "`{0}` no es un número válido"},
    {"a number has no leading zeros, a digit on each side of its point, and no `+` in its exponent",
     "un número no lleva ceros a la izquierda ni `+` en el exponente, y tiene una cifra a cada "
     "lado del punto"}};

inline constexpr DiagnosticKind kNumberTooLarge{
    "number-too-large",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` is too large for `{1}`", "`{0}` es demasiado grande para `{1}`"},
    {"the largest `int` is 2147483647, and the largest `real` about 1.8e308",
     "el mayor `int` es 2147483647, y el mayor `real`, cerca de 1.8e308"}};

inline constexpr DiagnosticKind kLateDeclaration{
    "misplaced-declaration",
    Severity::Error,
    Stage::Syntax,
    {"a declaration cannot come after an action",
     "una declaración no puede ir después de una acción"},
    {"declare every variable at the start of the file",
     "declara todas las variables al principio del fichero"}};

inline constexpr DiagnosticKind kInitialValue{
    "initial-value",
    Severity::Error,
    Stage::Syntax,
    {"a declaration cannot give a value", "una declaración no puede dar un valor"},
    {"variables start as zero; assign the value after the last declaration",
     "las variables empiezan en cero; asigna el valor tras la última declaración"}};

inline constexpr DiagnosticKind kSecondName{
    "second-name",
    Severity::Error,
    Stage::Syntax,
    {"a declaration has one name only", "una declaración lleva un solo nombre"},
    {"declare each variable apart: `int a; int b;`",
     "declara cada variable por separado: `int a; int b;`"}};

inline constexpr DiagnosticKind kChainedComparison{
    "chained-comparison",
    Severity::Error,
    Stage::Syntax,
    {"comparisons do not chain", "las comparaciones no se encadenan"},
    {"`&&` and `||` bind tighter, so put each in parentheses: `(a < b) && (b < c)`",
     "`&&` y `||` tienen más precedencia, así que pon cada una entre paréntesis: `(a < b) && (b < "
     "c)`"}};

inline constexpr DiagnosticKind kCastOperand{
    "cast-operand",
    Severity::Error,
    Stage::Syntax,
    {"a cast takes only a number, a name or a parenthesis",
     "una conversión solo admite un número, un nombre o un paréntesis"},
    {"put its operand in parentheses: `(int)(-x)`",
     "pon su operando entre paréntesis: `(int)(-x)`"}};

inline constexpr DiagnosticKind kNeedsParentheses{
    "missing-parentheses",
    Severity::Error,
    Stage::Syntax,
    {"`{0}` needs parentheses when it is part of a larger expression",
     "`{0}` necesita paréntesis cuando forma parte de una expresión mayor"}};

inline constexpr DiagnosticKind kAssignmentTarget{
    "assignment-target",
    Severity::Error,
    Stage::Syntax,
    {"only a name can stand to the left of `=`",
     "a la izquierda de `=` solo puede haber un nombre"},
    {"to compare, write `==`", "para comparar, escribe `==`"}};

}  // namespace pasqal::lang::calc
