#pragma once

#include "base/diagnostic.h"

// What can go wrong in a run on this machine alone.
namespace pasqal::ens2001::messages {

inline constexpr DiagnosticKind kDivisionByZero{"ens-division-by-zero",
                                                Severity::Error,
                                                Stage::RunTime,
                                                {"division by zero", "división por cero"}};

inline constexpr DiagnosticKind kProductDefect{
    "ens-product-defect",
    Severity::Error,
    Stage::RunTime,
    {"the real ENS2001 fails on this product instead of wrapping it",
     "el ENS2001 real falla con este producto en vez de truncarlo"},
    {"`MUL` can fail below -98304: negate one operand, multiply, and negate `.A`",
     "`MUL` puede fallar por debajo de -98304: niega un operando, multiplica y niega `.A`"}};

inline constexpr DiagnosticKind kBadInstruction{
    "ens-bad-instruction",
    Severity::Error,
    Stage::RunTime,
    {"the word {1} at address {0} does not start a valid instruction",
     "la palabra {1} de la dirección {0} no empieza una instrucción válida"},
    {"look for a missing `HALT` before data, a wrong return address, or a write over the code",
     "busca un `HALT` que falta antes de los datos, una dirección de retorno errónea o una "
     "escritura sobre el código"}};

inline constexpr DiagnosticKind kEndOfMemory{
    "ens-end-of-memory",
    Severity::Error,
    Stage::RunTime,
    {"execution ran off the end of memory", "la ejecución se salió del final de la memoria"},
    {"look for a missing `HALT`, or a jump or `RET` to a wrong address",
     "busca un `HALT` que falta, o un salto o `RET` a una dirección errónea"}};

inline constexpr DiagnosticKind kStringPastEnd{
    "ens-string-past-end",
    Severity::Error,
    Stage::RunTime,
    {"the string runs off the end of memory", "la cadena se sale del final de la memoria"}};

inline constexpr DiagnosticKind kOutputFailed{
    "ens-output-failed",
    Severity::Error,
    Stage::RunTime,
    {"the program's output could not be written", "no se pudo escribir la salida del programa"}};

inline constexpr DiagnosticKind kInputEnded{
    "ens-input-ended",
    Severity::Warning,
    Stage::RunTime,
    {"an empty line ended the input for good: this read and all later ones get nothing",
     "una línea vacía cerró la entrada para siempre: esta lectura y las siguientes no reciben "
     "nada"},
    {"the real ENS2001 does the same; leave empty lines out of the input",
     "el ENS2001 real hace lo mismo; no pongas líneas vacías en la entrada"}};

inline constexpr DiagnosticKind kLongInput{
    "ens-long-input",
    Severity::Warning,
    Stage::RunTime,
    {"a read takes {0} bytes and drops one; the rest of this line goes to the next read",
     "una lectura toma {0} bytes y descarta uno; el resto de esta línea pasa a la siguiente "
     "lectura"}};

inline constexpr DiagnosticKind kIgnoredInput{
    "ens-ignored-input",
    Severity::Warning,
    Stage::RunTime,
    {"`ININT` ignores the `{0}` after the number", "`ININT` ignora el `{0}` que sigue al número"},
    {"each read takes a whole line: give one number per line",
     "cada lectura toma una línea entera: da un número por línea"}};

}  // namespace pasqal::ens2001::messages
