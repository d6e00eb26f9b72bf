#pragma once

#include "base/diagnostic.h"

// PasQal's own semantic errors and warnings.
namespace pasqal::lang::pasqal {

inline constexpr DiagnosticKind kPascalName{"pascal-name",
                                            Severity::Error,
                                            Stage::Semantic,
                                            {"PasQal has no `{0}`", "PasQal no tiene `{0}`"},
                                            {"{1}", "{1}"}};

inline constexpr DiagnosticKind kNotInVariant{
    "not-in-variant",
    Severity::Error,
    Stage::Semantic,
    {"variant {1} of the language has no {0}", "la variante {1} del lenguaje no tiene {0}"},
    {"leave out `--spec` to use the whole language",
     "quita `--spec` para usar el lenguaje completo"}};

inline constexpr DiagnosticKind kDuplicateField{
    "duplicate-field",
    Severity::Error,
    Stage::Semantic,
    {"this record already has a field `{0}`", "este registro ya tiene un campo `{0}`"}};

inline constexpr DiagnosticKind kHidesResult{
    "hides-result",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` already names the result of this function",
     "`{0}` ya nombra el resultado de esta función"},
    {"the result needs no declaration: assign to `{0}`",
     "el resultado no se declara: basta con asignar a `{0}`"}};

inline constexpr DiagnosticKind kNotAType{"not-a-type",
                                          Severity::Error,
                                          Stage::Semantic,
                                          {"`{0}` is {1}, not a type", "`{0}` es {1}, no un tipo"}};

inline constexpr DiagnosticKind kNotPrimitive{
    "not-primitive",
    Severity::Error,
    Stage::Semantic,
    {"{0} must be `integer`, `boolean` or `^integer`, not `{1}`",
     "{0} debe ser `integer`, `boolean` o `^integer`, no `{1}`"}};

inline constexpr DiagnosticKind kBoundNotInteger{
    "bound-not-integer",
    Severity::Error,
    Stage::Semantic,
    {"a bound of a set type must be an integer constant, and `{0}` is not",
     "un límite de un tipo conjunto debe ser una constante entera, y `{0}` no lo es"}};

inline constexpr DiagnosticKind kBoundsReversed{
    "bounds-reversed",
    Severity::Error,
    Stage::Semantic,
    {"the lower bound {0} is above the upper bound {1}",
     "el límite inferior {0} es mayor que el superior {1}"}};

inline constexpr DiagnosticKind kStructureByValue{
    "structure-by-value",
    Severity::Error,
    Stage::Semantic,
    {"a parameter of type `{0}` must be declared with `var`",
     "un parámetro de tipo `{0}` debe declararse con `var`"},
    {"sets and records cannot be copied, so they are passed by reference",
     "los conjuntos y los registros no se copian, así que se pasan por referencia"}};

inline constexpr DiagnosticKind kResultNeverAssigned{
    "result-never-assigned",
    Severity::Error,
    Stage::Semantic,
    {"the function `{0}` never assigns its result", "la función `{0}` nunca asigna su resultado"},
    {"write `{0} := ...;` in its body", "escribe `{0} := ...;` en su cuerpo"}};

inline constexpr DiagnosticKind kFunctionNotCalled{
    "function-not-called",
    Severity::Error,
    Stage::Semantic,
    {"a call of `{0}` needs parentheses", "una llamada a `{0}` necesita paréntesis"}};

inline constexpr DiagnosticKind kProcedureAsValue{
    "procedure-as-value",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is a procedure, so its call has no value",
     "`{0}` es un procedimiento, así que su llamada no tiene valor"}};

inline constexpr DiagnosticKind kFunctionAsStatement{
    "function-as-statement",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is a function, so its call is not a statement",
     "`{0}` es una función, así que su llamada no es una sentencia"},
    {"assign its result to a variable", "asigna su resultado a una variable"}};

inline constexpr DiagnosticKind kArgumentNotVariable{
    "argument-not-variable",
    Severity::Error,
    Stage::Semantic,
    {"the argument for the `var` parameter `{0}` must be a variable",
     "el argumento del parámetro `var` `{0}` debe ser una variable"},
    {"a variable, a field or `p^` will do, without parentheses",
     "vale una variable, un campo o `p^`, sin paréntesis"}};

inline constexpr DiagnosticKind kIntegerAsPointer{
    "integer-as-pointer",
    Severity::Error,
    Stage::Semantic,
    {"an integer cannot be assigned to the pointer `{0}`",
     "no se puede asignar un entero al puntero `{0}`"},
    {"write `{0} := @x` to point to `x`, or `{0}^ := ...` to change what it points to",
     "escribe `{0} := @x` para apuntar a `x`, o `{0}^ := ...` para cambiar lo apuntado"}};

inline constexpr DiagnosticKind kRecordAssignment{
    "record-assignment",
    Severity::Error,
    Stage::Semantic,
    {"a whole record cannot be assigned", "no se puede asignar un registro completo"},
    {"assign its fields one by one", "asigna sus campos uno a uno"}};

inline constexpr DiagnosticKind kSetAssignment{
    "set-assignment",
    Severity::Error,
    Stage::Semantic,
    {"a set can only be given a range or a union",
     "a un conjunto solo se le puede asignar un rango o una unión"},
    {"write `{0} := [1..3]`, `{0} := []` or `{0} := a + b`; `a + a` is a copy of `a`",
     "escribe `{0} := [1..3]`, `{0} := []` o `{0} := a + b`; `a + a` es una copia de `a`"}};

inline constexpr DiagnosticKind kUnionOperand{
    "union-operand",
    Severity::Error,
    Stage::Semantic,
    {"each operand of this union must be a variable of type `{0}`",
     "cada operando de esta unión debe ser una variable de tipo `{0}`"},
    {"a range must go into a variable first, and two set types never mix",
     "un rango debe pasar antes por una variable, y dos tipos conjunto nunca se mezclan"}};

inline constexpr DiagnosticKind kRangeAsValue{
    "range-as-value",
    Severity::Error,
    Stage::Semantic,
    {"a range can only be assigned to a set variable",
     "un rango solo se puede asignar a una variable conjunto"}};

inline constexpr DiagnosticKind kComparisonTypes{
    "comparison-types",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` cannot compare `{1}` with `{2}`", "`{0}` no puede comparar `{1}` con `{2}`"},
    {"it takes two integers or two booleans", "admite dos enteros o dos valores lógicos"}};

inline constexpr DiagnosticKind kNoSuchField{
    "no-such-field",
    Severity::Error,
    Stage::Semantic,
    {"the record type `{0}` has no field `{1}`", "el tipo registro `{0}` no tiene el campo `{1}`"}};

inline constexpr DiagnosticKind kConstantCondition{
    "constant-condition",
    Severity::Warning,
    Stage::Semantic,
    {"this condition is always `{0}`", "esta condición siempre vale `{0}`"}};

inline constexpr DiagnosticKind kRangeOutsideSet{
    "range-outside-set",
    Severity::Warning,
    Stage::Semantic,
    {"{0} is outside `{1}`, which holds {2}..{3}", "{0} queda fuera de `{1}`, que admite {2}..{3}"},
    {"the program will stop when it gets here", "el programa se detendrá al llegar aquí"}};

inline constexpr DiagnosticKind kResultMayBeUnset{
    "result-may-be-unset",
    Severity::Warning,
    Stage::Semantic,
    {"the function `{0}` can end without assigning its result",
     "la función `{0}` puede terminar sin asignar su resultado"},
    {"it then gives 0 or `false`; assign a default first to say so",
     "en ese caso devuelve 0 o `false`; asigna antes un valor por defecto para dejarlo claro"}};

inline constexpr DiagnosticKind kDanglingPointer{
    "dangling-pointer",
    Severity::Warning,
    Stage::Semantic,
    {"this returns a pointer to `{0}`, which ends with the call",
     "esto devuelve un puntero a `{0}`, que desaparece al terminar la llamada"},
    {"point to a global variable or to a `var` parameter",
     "apunta a una variable global o a un parámetro `var`"}};

inline constexpr Message kAField{"a field", "un campo"};
inline constexpr Message kAResult{"a function's result", "el resultado de una función"};
inline constexpr Message kALoopIndex{"the index of a `for`", "el índice de un `for`"};
inline constexpr Message kALoopBound{"a bound of a `for`", "un límite de un `for`"};
inline constexpr Message kARangeEnd{"an end of a range", "un extremo de un rango"};
inline constexpr Message kAWrittenValue{"the argument of `write`", "el argumento de `write`"};
inline constexpr Message kWhatPrecedes{"what comes before `{0}`", "lo que precede a `{0}`"};
inline constexpr Message kWhatFollows{"what follows `{0}`", "lo que sigue a `{0}`"};
inline constexpr Message kAnIntegerOrString{"an integer or a string", "un entero o una cadena"};
inline constexpr Message kARecord{"a record", "un registro"};
inline constexpr Message kASetVariable{"a set variable", "una variable conjunto"};

}  // namespace pasqal::lang::pasqal
