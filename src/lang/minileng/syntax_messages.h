#pragma once

#include "base/diagnostic.h"

// MiniLeng's own lexical and syntax errors.
namespace pasqal::lang::minileng {

inline constexpr DiagnosticKind kMalformedName{
    "malformed-name",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` breaks the rules for names", "`{0}` incumple las reglas de los nombres"},
    {"a name has letters without accents, digits and `_`, but no `__` and no `_` at its end",
     "un nombre tiene letras sin tilde, dígitos y `_`, pero no `__` ni `_` al final"}};

inline constexpr DiagnosticKind kApostrophes{
    "single-quotes",
    Severity::Error,
    Stage::Lexical,
    {"characters and strings go between double quotes",
     "los caracteres y las cadenas van entre comillas dobles"}};

inline constexpr DiagnosticKind kLineBreakInString{
    "line-break-in-string",
    Severity::Error,
    Stage::Lexical,
    {"this string goes on past the end of its line", "esta cadena sigue tras el final de su línea"},
    {"write `\\n` for a line break", "escribe `\\n` para un salto de línea"}};

inline constexpr DiagnosticKind kCOperator{
    "foreign-operator",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` is C; in MiniLeng it is `{1}`", "`{0}` es de C; en MiniLeng es `{1}`"}};

inline constexpr DiagnosticKind kBraces{
    "no-braces",
    Severity::Error,
    Stage::Syntax,
    {"braces have no use in MiniLeng", "las llaves no se usan en MiniLeng"},
    {"a block is `principio ... fin`, and a comment starts with `%`",
     "un bloque es `principio ... fin`, y un comentario empieza con `%`"}};

inline constexpr DiagnosticKind kVar{
    "no-var",
    Severity::Error,
    Stage::Syntax,
    {"`var` is reserved, but has no use in MiniLeng",
     "`var` está reservada, pero no se usa en MiniLeng"},
    {"a declaration is `entero n;`, and a parameter by reference is `ref entero n`",
     "una declaración es `entero n;`, y un parámetro por referencia es `ref entero n`"}};

inline constexpr DiagnosticKind kEmptyBlock{"empty-block",
                                            Severity::Error,
                                            Stage::Syntax,
                                            {"there must be at least one statement before `{0}`",
                                             "debe haber al menos una sentencia antes de `{0}`"}};

inline constexpr DiagnosticKind kLoneSemicolon{
    "lone-semicolon",
    Severity::Error,
    Stage::Syntax,
    {"this `;` ends no statement", "este `;` no termina ninguna sentencia"},
    {"there is no empty statement, and no `;` follows `fsi`, `fmq` or `fin`",
     "no existe la sentencia vacía, y tras `fsi`, `fmq` o `fin` no va `;`"}};

inline constexpr DiagnosticKind kWordAfterCondition{
    "word-after-condition",
    Severity::Error,
    Stage::Syntax,
    {"the statements of `mq` follow its condition with no `{0}` in between",
     "las sentencias de `mq` siguen a su condición sin `{0}` en medio"}};

inline constexpr DiagnosticKind kStringAsOperand{
    "string-outside-write",
    Severity::Error,
    Stage::Syntax,
    {"a string can only be a whole argument of `escribir`",
     "una cadena solo puede ser un argumento completo de `escribir`"},
    {"a `caracter` is exactly one byte between quotes; for a line break write `entacar(10)`",
     "un `caracter` es exactamente un byte entre comillas; para un salto de línea escribe "
     "`entacar(10)`"}};

inline constexpr DiagnosticKind kMissingMode{
    "missing-mode",
    Severity::Error,
    Stage::Syntax,
    {"a parameter needs `val` or `ref` before its type",
     "un parámetro necesita `val` o `ref` antes de su tipo"},
    {"write `accion p(val entero a, b; ref caracter c);`",
     "escribe `accion p(val entero a, b; ref caracter c);`"}};

inline constexpr DiagnosticKind kLengthNotLiteral{
    "length-not-literal",
    Severity::Error,
    Stage::Syntax,
    {"a vector's length must be a plain number",
     "la longitud de un vector debe ser un número sin más"}};

inline constexpr DiagnosticKind kLateDeclaration{
    "late-declaration",
    Severity::Error,
    Stage::Syntax,
    {"variables cannot be declared here", "aquí no se pueden declarar variables"},
    {"declare them right after the header, before any action and before `principio`",
     "decláralas justo tras la cabecera, antes de las acciones y de `principio`"}};

}  // namespace pasqal::lang::minileng
