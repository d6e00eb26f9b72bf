#pragma once

#include "base/diagnostic.h"

// Where the original assembler does something that the author is unlikely to want.
namespace pasqal::ens2001::messages {

inline constexpr DiagnosticKind kFileFormat{
    "ens-file-format",
    Severity::Warning,
    Stage::Lexical,
    {"the real Linux simulator refuses this file because of its {0}",
     "el simulador real de Linux rechaza este archivo por {0}"},
    {"save it with LF line ends and no byte-order mark",
     "guárdalo con finales de línea LF y sin marca BOM"}};

inline constexpr DiagnosticKind kNumberWraps{
    "ens-number-wraps",
    Severity::Warning,
    Stage::Lexical,
    {"`{0}` is too large, and ENS2001 reads it as {1}",
     "`{0}` es demasiado grande, y ENS2001 lo lee como {1}"}};

inline constexpr DiagnosticKind kUnknownEscape{
    "ens-unknown-escape",
    Severity::Warning,
    Stage::Lexical,
    {"`{0}` is not an escape: ENS2001 stores what follows the `\\` and then reads it again",
     "`{0}` no es un escape: ENS2001 guarda lo que sigue a `\\` y vuelve a leerlo"},
    {"only `\\n`, `\\t` and `\\0` exist; write other characters as numbers",
     "solo existen `\\n`, `\\t` y `\\0`; escribe los demás caracteres con números"}};

inline constexpr DiagnosticKind kDroppedString{
    "ens-dropped-string",
    Severity::Warning,
    Stage::Syntax,
    {"ENS2001 drops this string, its final 0 and the rest of the line",
     "ENS2001 descarta esta cadena, su 0 final y el resto de la línea"},
    {"it does so if a string is empty, blank, unclosed or starts with `;`: write it as numbers",
     "lo hace si una cadena está vacía, en blanco, sin cerrar o empieza por `;`: escríbela con "
     "números"}};

inline constexpr DiagnosticKind kDroppedData{
    "ens-dropped-data",
    Severity::Warning,
    Stage::Syntax,
    {"ENS2001 drops the rest of this line", "ENS2001 descarta el resto de esta línea"},
    {"put exactly one `,` between two items", "pon exactamente una `,` entre cada dos elementos"}};

inline constexpr DiagnosticKind kNamedOffset{
    "ens-named-offset",
    Severity::Warning,
    Stage::Semantic,
    {"ENS2001 takes the offset `{0}` as 0 here, not as {1}",
     "ENS2001 toma aquí el desplazamiento `{0}` como 0, no como {1}"},
    {"after a `#` or `/` operand, write the offset as a number",
     "tras un operando `#` o `/`, escribe el desplazamiento con un número"}};

inline constexpr DiagnosticKind kEmptyRes{
    "ens-empty-res",
    Severity::Warning,
    Stage::Semantic,
    {"`RES 0` clears the word before it", "`RES 0` borra la palabra anterior"},
    {"remove it, or write `RES 1`", "quítalo, o escribe `RES 1`"}};

inline constexpr DiagnosticKind kEquRedefines{
    "ens-equ-redefines",
    Severity::Warning,
    Stage::Semantic,
    {"an `EQU` without a label redefines the name last mentioned, `{0}`",
     "un `EQU` sin etiqueta redefine el último nombre mencionado, `{0}`"}};

inline constexpr DiagnosticKind kDroppedCode{
    "ens-dropped-code",
    Severity::Warning,
    Stage::Semantic,
    {"memory is full: ENS2001 drops the code from here on",
     "la memoria está llena: ENS2001 descarta el código a partir de aquí"}};

}  // namespace pasqal::ens2001::messages
