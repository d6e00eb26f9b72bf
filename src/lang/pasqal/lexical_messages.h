#pragma once

#include "base/diagnostic.h"

// PasQal's own lexical errors.
namespace pasqal::lang::pasqal {

inline constexpr DiagnosticKind kMalformedName{
    "malformed-name",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` is not a valid name", "`{0}` no es un nombre válido"},
    {"a name is a letter followed by letters and digits, with no `_`, `ñ` or accents",
     "un nombre es una letra seguida de letras y dígitos, sin `_`, `ñ` ni tildes"}};

inline constexpr DiagnosticKind kNumberTooLarge{
    "number-too-large",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` is too large for an integer", "`{0}` es demasiado grande para un entero"},
    {"integers have 16 bits, so the largest is 32767",
     "los enteros tienen 16 bits, así que el mayor es 32767"}};

inline constexpr DiagnosticKind kBraceInComment{
    "brace-in-comment",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` cannot appear inside a comment", "`{0}` no puede aparecer dentro de un comentario"},
    {"comments do not nest, and not even a `//` comment may hold a brace",
     "los comentarios no se anidan, y ni siquiera uno con `//` puede contener llaves"}};

inline constexpr DiagnosticKind kStrayBrace{
    "stray-brace",
    Severity::Error,
    Stage::Lexical,
    {"this `}}` closes no comment", "esta `}}` no cierra ningún comentario"}};

inline constexpr DiagnosticKind kForeignComment{
    "foreign-comment",
    Severity::Error,
    Stage::Lexical,
    {"PasQal has no `{0} ... {1}` comments", "PasQal no tiene comentarios `{0} ... {1}`"},
    {"write `{{ ... }}`, or `//` to the end of the line",
     "escribe `{{ ... }}`, o `//` hasta el final de la línea"}};

inline constexpr DiagnosticKind kSingleQuotes{
    "single-quotes",
    Severity::Error,
    Stage::Lexical,
    {"PasQal has no strings in single quotes", "PasQal no tiene cadenas entre comillas simples"},
    {"write `\"text\"`", "escribe `\"texto\"`"}};

inline constexpr DiagnosticKind kNoMultiplication{
    "no-multiplication",
    Severity::Error,
    Stage::Lexical,
    {"PasQal has no `{0}`: its only arithmetic is `+` and `-`",
     "PasQal no tiene `{0}`: su única aritmética es `+` y `-`"},
    {"multiply by adding in a loop, and divide by subtracting",
     "multiplica sumando en un bucle, y divide restando"}};

inline constexpr DiagnosticKind kForeignOperator{
    "foreign-operator",
    Severity::Error,
    Stage::Lexical,
    {"PasQal writes `{1}` instead of `{0}`", "en PasQal se escribe `{1}` en vez de `{0}`"}};

inline constexpr Message kCommentOpens{"the comment starts here", "el comentario empieza aquí"};

}  // namespace pasqal::lang::pasqal
