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
    {"the stack ran into the program", "la pila ha invadido el programa"},
    {"look for a recursion that never ends, or for very large local variables",
     "busca una recursión que no termina, o variables locales muy grandes"}};

inline constexpr DiagnosticKind kSetRange{
    "set-range",
    Severity::Error,
    Stage::RunTime,
    {"the range does not fit in the set's type", "el rango no cabe en el tipo del conjunto"},
    {"both ends of a range that is not empty must lie within the bounds of the type",
     "los dos extremos de un rango no vacío deben estar dentro de los límites del tipo"}};

}  // namespace pasqal::messages
