#pragma once

#include "base/diagnostic.h"

// What can be wrong with a `.code` file, and what can go wrong in a run on this machine alone.
namespace pasqal::pmachine {

inline constexpr DiagnosticKind kUnknownInstruction{
    "pcode-unknown-instruction",
    Severity::Error,
    Stage::Syntax,
    {"`{0}` is not an instruction of the P-machine", "`{0}` no es una instrucción de la máquina P"},
    {"a label ends with `:`, and a comment starts with `;`",
     "una etiqueta termina en `:`, y un comentario empieza con `;`"}};

inline constexpr DiagnosticKind kOperandCount{
    "pcode-operand-count",
    Severity::Error,
    Stage::Syntax,
    {"wrong number of operands: `{0}` takes {1}, and has {2}",
     "número de operandos incorrecto: `{0}` lleva {1}, y tiene {2}"}};

inline constexpr DiagnosticKind kBadOperand{
    "pcode-bad-operand",
    Severity::Error,
    Stage::Syntax,
    {"expected a decimal integer from {1} to {2}, but found `{0}`",
     "se esperaba un entero decimal entre {1} y {2}, pero se encontró `{0}`"}};

inline constexpr DiagnosticKind kBadLabel{
    "pcode-bad-label",
    Severity::Error,
    Stage::Syntax,
    {"`{0}` is not a valid label", "`{0}` no es una etiqueta válida"},
    {"a label is a name followed by `:`, and does not start with a digit or `-`",
     "una etiqueta es un nombre seguido de `:`, y no empieza por un dígito ni por `-`"}};

inline constexpr DiagnosticKind kRepeatedLabel{
    "pcode-repeated-label",
    Severity::Error,
    Stage::Semantic,
    {"the label `{0}` is already defined", "la etiqueta `{0}` ya está definida"}};

inline constexpr DiagnosticKind kUndefinedLabel{
    "pcode-undefined-label",
    Severity::Error,
    Stage::Semantic,
    {"the label `{0}` is not defined", "la etiqueta `{0}` no está definida"},
    {"labels tell upper from lower case", "las etiquetas distinguen mayúsculas de minúsculas"}};

inline constexpr DiagnosticKind kTooManyErrors{
    "pcode-too-many-errors",
    Severity::Error,
    Stage::Syntax,
    {"loading stopped after {0} errors", "la carga se detuvo tras {0} errores"}};

inline constexpr DiagnosticKind kBadAddress{
    "pcode-bad-address",
    Severity::Error,
    Stage::RunTime,
    {"the address {0} is outside memory", "la dirección {0} está fuera de la memoria"},
    {"addresses go from 0 to 32767", "las direcciones van de 0 a 32767"}};

inline constexpr DiagnosticKind kMemoryFull{
    "pcode-memory-full",
    Severity::Error,
    Stage::RunTime,
    {"the frames do not fit in the P-machine's 32768 cells",
     "los bloques de activación no caben en las 32768 celdas de la máquina P"},
    {"look for a recursion that never ends, or for very long vectors",
     "busca una recursión que no termina, o vectores muy largos"}};

inline constexpr DiagnosticKind kEmptyStack{
    "pcode-empty-stack",
    Severity::Error,
    Stage::RunTime,
    {"this instruction needs more values than the stack holds",
     "esta instrucción necesita más valores de los que hay en la pila"}};

inline constexpr DiagnosticKind kFullStack{
    "pcode-full-stack",
    Severity::Error,
    Stage::RunTime,
    {"the evaluation stack is full, with {0} values",
     "la pila de evaluación está llena, con {0} valores"},
    {"look for a loop that leaves a value behind on each turn",
     "busca un bucle que deja un valor en la pila en cada vuelta"}};

inline constexpr DiagnosticKind kBadLevel{
    "pcode-bad-level",
    Severity::Error,
    Stage::RunTime,
    {"there is no frame {0} levels out: the display holds {1}",
     "no hay ningún bloque {0} niveles más afuera: el display tiene {1}"}};

inline constexpr DiagnosticKind kNoOpenCall{
    "pcode-no-open-call",
    Severity::Error,
    Stage::RunTime,
    {"`CSF` has no call to return from", "`CSF` no tiene ninguna llamada de la que volver"},
    {"the main program ends with `LVP`", "el programa principal termina con `LVP`"}};

inline constexpr DiagnosticKind kOutsideCode{
    "pcode-outside-code",
    Severity::Error,
    Stage::RunTime,
    {"execution goes on at instruction {0}, which does not exist",
     "la ejecución sigue en la instrucción {0}, que no existe"},
    {"look for a missing `LVP` or `CSF`, or for a store over a frame's first three cells",
     "busca un `LVP` o `CSF` que falta, o una escritura en las tres primeras celdas de un "
     "bloque"}};

inline constexpr Message kFirstDefined{"it was first defined here", "primera definición"};
inline constexpr Message kCalledFrom{"called from here", "llamada desde aquí"};

}  // namespace pasqal::pmachine
