#pragma once

#include "base/diagnostic.h"

// The lexical and syntax errors that any language can have.
namespace pasqal::messages {

inline constexpr DiagnosticKind kFileTooLarge{
    "file-too-large",
    Severity::Error,
    Stage::Lexical,
    {"this file is larger than the limit of {0} MiB", "este fichero supera el límite de {0} MiB"}};

inline constexpr DiagnosticKind kBinaryFile{
    "binary-file",
    Severity::Error,
    Stage::Lexical,
    {"this file holds binary data, not text", "este fichero contiene datos binarios, no texto"},
    {"save the program as plain text", "guarda el programa como texto sin formato"}};

inline constexpr DiagnosticKind kStrayCharacter{
    "stray-character",
    Severity::Error,
    Stage::Lexical,
    {"the character `{0}` has no meaning in this language",
     "el carácter `{0}` no tiene significado en este lenguaje"}};

inline constexpr DiagnosticKind kNulCharacter{
    "nul-character",
    Severity::Error,
    Stage::Lexical,
    {"a NUL character cannot appear in a program", "un programa no puede contener el carácter NUL"},
    {"most editors do not show it: type this line again",
     "casi ningún editor lo muestra: vuelve a escribir esta línea"}};

inline constexpr DiagnosticKind kTypographicQuotes{
    "typographic-quotes",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` is a typographic quote, not the plain `\"`",
     "`{0}` es una comilla tipográfica, no la comilla recta `\"`"},
    {"word processors and PDF files change quotes; type them again in a text editor",
     "los procesadores de texto y los PDF cambian las comillas; escríbelas en un editor de texto"}};

inline constexpr DiagnosticKind kTypographicDash{
    "typographic-dash",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` is a typographic dash, not the minus sign `-`",
     "`{0}` es un guion tipográfico, no el signo menos `-`"}};

inline constexpr DiagnosticKind kUnclosedString{
    "unclosed-string",
    Severity::Error,
    Stage::Lexical,
    {"this string has no closing `{0}`", "falta la `{0}` que cierra esta cadena"},
    {"a string must end on the line where it starts",
     "una cadena debe terminar en la línea en la que empieza"}};

inline constexpr DiagnosticKind kUnclosedComment{
    "unclosed-comment",
    Severity::Error,
    Stage::Lexical,
    {"this comment is never closed", "este comentario no se cierra nunca"},
    {"end it with `{0}`", "termínalo con `{0}`"}};

inline constexpr DiagnosticKind kNestingTooDeep{
    "nesting-too-deep",
    Severity::Error,
    Stage::Syntax,
    {"more than {0} constructs are nested here", "aquí hay más de {0} construcciones anidadas"},
    {"move the inner part to a subprogram or a variable",
     "lleva la parte interior a un subprograma o a una variable"}};

inline constexpr DiagnosticKind kTooManyErrors{
    "too-many-errors",
    Severity::Error,
    Stage::Syntax,
    {"checking stopped after {0} lexical and syntax errors",
     "el análisis se detuvo tras {0} errores léxicos y sintácticos"}};

inline constexpr DiagnosticKind kMissingSemicolon{
    "missing-semicolon",
    Severity::Error,
    Stage::Syntax,
    {"missing `;` after {0}", "falta `;` después de {0}"}};

inline constexpr DiagnosticKind kMissingToken{
    "missing-token",
    Severity::Error,
    Stage::Syntax,
    {"expected {0} after {1}", "se esperaba {0} después de {1}"}};

inline constexpr DiagnosticKind kUnexpectedToken{
    "unexpected-token",
    Severity::Error,
    Stage::Syntax,
    {"expected {0}, but found {1}", "se esperaba {0}, pero se encontró {1}"}};

inline constexpr DiagnosticKind kExtraToken{
    "extra-token",
    Severity::Error,
    Stage::Syntax,
    {"{0} does not belong here", "sobra {0} en este lugar"}};

inline constexpr DiagnosticKind kMisspeltKeyword{
    "misspelt-keyword",
    Severity::Error,
    Stage::Syntax,
    {"{0} is not a keyword; did you mean {1}?",
     "{0} no es una palabra reservada; ¿querías decir {1}?"}};

inline constexpr DiagnosticKind kReservedWord{
    "reserved-word",
    Severity::Error,
    Stage::Syntax,
    {"{0} is a reserved word, so it cannot be a name",
     "{0} es una palabra reservada, así que no puede ser un nombre"},
    {"choose another name", "elige otro nombre"}};

inline constexpr DiagnosticKind kUnexpectedEnd{
    "unexpected-end",
    Severity::Error,
    Stage::Syntax,
    {"the file ends before the program does: expected {0}",
     "el fichero termina antes que el programa: se esperaba {0}"}};

inline constexpr DiagnosticKind kTextAfterEnd{
    "text-after-end",
    Severity::Error,
    Stage::Syntax,
    {"{0} comes after the end of the program", "{0} está después del final del programa"},
    {"only comments may follow it", "tras él solo puede haber comentarios"}};

inline constexpr DiagnosticKind kEqualsForAssignment{
    "equals-for-assignment",
    Severity::Error,
    Stage::Syntax,
    {"an assignment is written `:=`, not `=`", "una asignación se escribe `:=`, no `=`"}};

inline constexpr Message kAddParentheses{"add the parentheses", "añade los paréntesis"};
inline constexpr Message kInsert{"insert `{0}`", "añade `{0}`"};
inline constexpr Message kRemove{"remove `{0}`", "quita `{0}`"};
inline constexpr Message kWriteInstead{"write `{0}`", "escribe `{0}`"};

}  // namespace pasqal::messages
