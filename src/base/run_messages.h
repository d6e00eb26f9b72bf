#pragma once

#include "base/diagnostic.h"

// Ways for a run to end badly that every machine shares.
namespace pasqal::messages {

inline constexpr DiagnosticKind kStepLimit{
    "step-limit",
    Severity::Error,
    Stage::RunTime,
    {"the program was stopped after {0} steps", "el programa se detuvo tras {0} pasos"},
    {"look for a loop that never ends, or raise `--max-steps`",
     "busca un bucle que no termina, o aumenta `--max-steps`"}};

inline constexpr DiagnosticKind kInterrupted{
    "interrupted",
    Severity::Error,
    Stage::RunTime,
    {"the program was interrupted here", "el programa se interrumpió aquí"}};

inline constexpr DiagnosticKind kStackOverflow{
    "stack-overflow",
    Severity::Error,
    Stage::RunTime,
    {"the stack has no room left", "la pila se ha quedado sin espacio"},
    {"look for a recursion that never ends, or for very large local variables",
     "busca una recursión que no termina, o variables locales muy grandes"}};

inline constexpr DiagnosticKind kSetRange{
    "set-range",
    Severity::Error,
    Stage::RunTime,
    {"the range does not fit in the set's type", "el rango no cabe en el tipo del conjunto"},
    {"both ends of a range that is not empty must lie within the bounds of the type",
     "los dos extremos de un rango no vacío deben estar dentro de los límites del tipo"}};

inline constexpr DiagnosticKind kOutOfMemory{
    "out-of-memory",
    Severity::Error,
    Stage::RunTime,
    {"the global variables do not fit in memory", "las variables globales no caben en la memoria"},
    {"the machine holds {0} values, and `{1}` alone takes {2}",
     "la máquina admite {0} valores, y solo `{1}` ya ocupa {2}"}};

inline constexpr DiagnosticKind kOverflow{
    "integer-overflow",
    Severity::Error,
    Stage::RunTime,
    {"overflow: `{0}` does not fit in an integer", "desbordamiento: `{0}` no cabe en un entero"},
    {"integers go from {1} to {2}", "los enteros van de {1} a {2}"}};

inline constexpr DiagnosticKind kDivisionByZero{
    "division-by-zero",
    Severity::Error,
    Stage::RunTime,
    {"division by zero", "división por cero"},
    {"test the divisor before dividing", "comprueba el divisor antes de dividir"}};

inline constexpr DiagnosticKind kIndexRange{
    "index-range",
    Severity::Error,
    Stage::RunTime,
    {"the index {0} is outside `{1}`", "el índice {0} se sale de `{1}`"},
    {"its indices go from 0 to {2}", "sus índices van de 0 a {2}"}};

inline constexpr DiagnosticKind kCharacterRange{
    "character-range",
    Severity::Error,
    Stage::RunTime,
    {"no character has the code {0}", "ningún carácter tiene el código {0}"},
    {"codes go from 0 to 255", "los códigos van de 0 a 255"}};

inline constexpr DiagnosticKind kUnsetVariable{
    "unset-variable",
    Severity::Error,
    Stage::RunTime,
    {"`{0}` is read before it has a value", "se lee `{0}` antes de que tenga valor"},
    {"variables start without a value: assign one first",
     "las variables empiezan sin valor: asígnale uno antes"}};

inline constexpr DiagnosticKind kUnsetResult{
    "unset-out-parameter",
    Severity::Error,
    Stage::RunTime,
    {"the output parameter `{0}` has no value to give back",
     "el parámetro de salida `{0}` no tiene valor que devolver"},
    {"assign it on every way out of the procedure",
     "asígnale uno en todos los caminos que salen del procedimiento"}};

inline constexpr DiagnosticKind kNoTrueGuard{
    "no-true-guard",
    Severity::Error,
    Stage::RunTime,
    {"no guard of this selection is true", "ninguna guardia de esta selección es cierta"},
    {"cover every case; to do nothing in the rest, end with `| true -> skip`",
     "cubre todos los casos; para no hacer nada en los demás, termina con `| true -> skip`"}};

inline constexpr DiagnosticKind kEndOfInput{
    "end-of-input",
    Severity::Error,
    Stage::RunTime,
    {"there is no more input to read", "no queda entrada que leer"}};

inline constexpr DiagnosticKind kBadInput{
    "bad-input",
    Severity::Error,
    Stage::RunTime,
    {"expected an integer in the input, found `{0}`",
     "se esperaba un entero en la entrada, pero hay `{0}`"},
    {"write decimal digits, for a value from {1} to {2}",
     "escribe cifras decimales, con un valor entre {1} y {2}"}};

}  // namespace pasqal::messages
