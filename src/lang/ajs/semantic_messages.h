#pragma once

#include "base/diagnostic.h"

// AJS's own semantic errors, and those that show only when a program runs.
namespace pasqal::lang::ajs {

inline constexpr DiagnosticKind kForeignWord{
    "foreign-word",
    Severity::Error,
    Stage::Semantic,
    {"AJS writes `{1}` instead of `{0}`", "en AJS se escribe `{1}` en vez de `{0}`"}};

inline constexpr DiagnosticKind kDuplicateKey{
    "duplicate-key",
    Severity::Error,
    Stage::Semantic,
    {"the key `{0}` is repeated", "la clave `{0}` está repetida"}};

inline constexpr DiagnosticKind kTypeTooLarge{
    "type-too-large",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` has more than {1} properties, or nests them more than {2} deep",
     "`{0}` tiene más de {1} propiedades, o las anida en más de {2} niveles"}};

inline constexpr DiagnosticKind kDuplicateFunction{
    "duplicate-function",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is already defined with these parameter types",
     "`{0}` ya está definida con estos tipos de parámetros"},
    {"overloads must differ in the number or the types of their parameters",
     "las sobrecargas deben diferir en el número o el tipo de sus parámetros"}};

inline constexpr DiagnosticKind kNullValue{
    "null-value",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is null here, so it cannot be used", "`{0}` es nulo aquí, así que no se puede usar"},
    {"a variable is null until it is given a value, and null can only be assigned to a variable",
     "una variable es nula hasta que recibe un valor, y el nulo solo puede asignarse a una "
     "variable"}};

inline constexpr DiagnosticKind kIncomparable{
    "incomparable",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` cannot be compared with `{1}`", "no se puede comparar `{0}` con `{1}`"},
    {"a boolean never converts to a number", "un booleano nunca se convierte en número"}};

inline constexpr DiagnosticKind kNotAnObject{
    "not-an-object",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is `{1}`, which has no properties", "`{0}` es `{1}`, que no tiene propiedades"}};

inline constexpr DiagnosticKind kNoSuchProperty{
    "no-such-property",
    Severity::Error,
    Stage::Semantic,
    {"`{1}` has no property `{0}`", "`{1}` no tiene la propiedad `{0}`"}};

inline constexpr DiagnosticKind kMissingProperty{
    "missing-property",
    Severity::Error,
    Stage::Semantic,
    {"this `{1}` lacks the property `{0}`", "a este `{1}` le falta la propiedad `{0}`"},
    {"an object gives a value to every property of its type",
     "un objeto da valor a todas las propiedades de su tipo"}};

inline constexpr DiagnosticKind kUntypedObject{
    "untyped-object",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` has no type, so it cannot take an object literal",
     "`{0}` no tiene tipo, así que no admite un objeto literal"},
    {"define a `type`, and declare the variable as `let {0}: Name`",
     "define un `type` y declara la variable como `let {0}: Nombre`"}};

inline constexpr DiagnosticKind kReturnedType{
    "result-type",
    Severity::Error,
    Stage::Semantic,
    {"this function returns `{1}`, but the value is `{2}`",
     "esta función devuelve `{1}`, pero el valor es `{2}`"}};

inline constexpr DiagnosticKind kNoOverload{
    "no-overload",
    Severity::Error,
    Stage::Semantic,
    {"no definition of `{0}` takes `({1})`", "ninguna definición de `{0}` admite `({1})`"}};

inline constexpr DiagnosticKind kAmbiguousCall{
    "ambiguous-call",
    Severity::Error,
    Stage::Semantic,
    {"several definitions of `{0}` fit `({1})` equally well",
     "varias definiciones de `{0}` se ajustan por igual a `({1})`"},
    {"the one that needs the fewest conversions is called; pass the exact types of one",
     "se llama a la que necesita menos conversiones; pasa los tipos exactos de una"}};

inline constexpr Message kCandidate{"a definition of `{0}`", "una definición de `{0}`"};

inline constexpr DiagnosticKind kBadOperands{
    "run-time-operand",
    Severity::Error,
    Stage::RunTime,
    {"`{0}` cannot be applied to `{1}`", "`{0}` no puede aplicarse a `{1}`"},
    {"a variable has the type of the last value that it was given",
     "una variable tiene el tipo del último valor que recibió"}};

inline constexpr DiagnosticKind kBadValue{
    "run-time-type",
    Severity::Error,
    Stage::RunTime,
    {"`{0}` is needed here, but the value turned out to be `{1}`",
     "aquí hace falta `{0}`, pero el valor ha resultado ser `{1}`"}};

inline constexpr DiagnosticKind kBadProperty{
    "run-time-property",
    Severity::Error,
    Stage::RunTime,
    {"the value turned out to be `{1}`, which has no property `{0}`",
     "el valor ha resultado ser `{1}`, que no tiene la propiedad `{0}`"}};

inline constexpr DiagnosticKind kBadCall{
    "run-time-overload",
    Severity::Error,
    Stage::RunTime,
    {"no single definition of `{0}` is the best fit for `({1})`",
     "no hay una definición de `{0}` que sea la más ajustada a `({1})`"}};

inline constexpr DiagnosticKind kHeapFull{
    "too-many-objects",
    Severity::Error,
    Stage::RunTime,
    {"the objects in use do not fit in memory", "los objetos en uso no caben en la memoria"},
    {"look for a recursion that never ends", "busca una recursión que no termina"}};

}  // namespace pasqal::lang::ajs
