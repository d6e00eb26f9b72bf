#pragma once

#include "base/diagnostic.h"

// PasQal's own syntax errors, most of them habits from Pascal.
namespace pasqal::lang::pasqal {

inline constexpr DiagnosticKind kNoWhile{
    "no-while",
    Severity::Error,
    Stage::Syntax,
    {"PasQal has no `while` loop", "PasQal no tiene bucle `while`"},
    {"write `if (c) then repeat ... until (c = false);`",
     "escribe `if (c) then repeat ... until (c = false);`"}};

inline constexpr DiagnosticKind kNoSuchStatement{
    "no-such-statement",
    Severity::Error,
    Stage::Syntax,
    {"PasQal has no `{0}` statement", "PasQal no tiene la sentencia `{0}`"},
    {"{1}", "{1}"}};

inline constexpr DiagnosticKind kNoSuchFeature{"no-such-feature",
                                               Severity::Error,
                                               Stage::Syntax,
                                               {"PasQal has no {0}", "PasQal no tiene {0}"},
                                               {"{1}", "{1}"}};

inline constexpr DiagnosticKind kElseWithoutIf{
    "else-without-if",
    Severity::Error,
    Stage::Syntax,
    {"this `else` belongs to no `if`", "este `else` no pertenece a ningún `if`"},
    {"if `then` governs several statements, put them between `begin` and `end;`",
     "si `then` abarca varias sentencias, ponlas entre `begin` y `end;`"}};

inline constexpr DiagnosticKind kMissingResultType{
    "missing-result-type",
    Severity::Error,
    Stage::Syntax,
    {"a function needs the type of its result", "una función necesita el tipo de su resultado"},
    {"add `: integer`, `: boolean` or `: ^integer`, or make it a `procedure`",
     "añade `: integer`, `: boolean` o `: ^integer`, o conviértela en un `procedure`"}};

inline constexpr DiagnosticKind kProcedureWithResult{
    "procedure-with-result",
    Severity::Error,
    Stage::Syntax,
    {"a procedure has no result", "un procedimiento no tiene resultado"},
    {"remove the type, or make it a `function`", "quita el tipo, o conviértelo en una `function`"}};

inline constexpr DiagnosticKind kNoForward{
    "no-forward",
    Severity::Error,
    Stage::Syntax,
    {"PasQal has no `forward` declarations", "PasQal no tiene declaraciones `forward`"},
    {"for two subprograms to call each other, nest one in the other",
     "para que dos subprogramas se llamen entre sí, anida uno en el otro"}};

inline constexpr DiagnosticKind kNoDownto{
    "no-downto",
    Severity::Error,
    Stage::Syntax,
    {"PasQal has no `downto`: a `for` loop only counts up",
     "PasQal no tiene `downto`: un bucle `for` solo cuenta hacia arriba"},
    {"count down with `repeat ... i := i - 1; until (i < 1);`",
     "cuenta hacia abajo con `repeat ... i := i - 1; until (i < 1);`"}};

inline constexpr DiagnosticKind kNoNot{
    "no-not",
    Severity::Error,
    Stage::Syntax,
    {"PasQal has no `not`", "PasQal no tiene `not`"},
    {"write `(b = false)` for `not b`", "escribe `(b = false)` en vez de `not b`"}};

inline constexpr DiagnosticKind kNoDivision{
    "no-division",
    Severity::Error,
    Stage::Syntax,
    {"PasQal has no `{0}`: its only arithmetic is `+` and `-`",
     "PasQal no tiene `{0}`: su única aritmética es `+` y `-`"},
    {"subtract in a loop: the count is the quotient, and what is left the remainder",
     "resta en un bucle: las vueltas son el cociente, y lo que queda es el resto"}};

inline constexpr DiagnosticKind kNoOrEqual{
    "no-or-equal",
    Severity::Error,
    Stage::Syntax,
    {"PasQal has no `{0}`", "PasQal no tiene `{0}`"},
    {"write `(a {1} b) or (a = b)`", "escribe `(a {1} b) or (a = b)`"}};

inline constexpr DiagnosticKind kNoSign{
    "no-sign",
    Severity::Error,
    Stage::Syntax,
    {"PasQal has no unary `{0}`", "PasQal no tiene `{0}` unario"},
    {"a negative value is a subtraction: write `0 - 2` for `-2`",
     "un valor negativo es una resta: escribe `0 - 2` en vez de `-2`"}};

inline constexpr DiagnosticKind kNoArrays{
    "no-arrays",
    Severity::Error,
    Stage::Syntax,
    {"PasQal has no arrays", "PasQal no tiene vectores"},
    {"use a record for a few values, or a set to mark numbers",
     "usa un registro para unos pocos valores, o un conjunto para marcar números"}};

inline constexpr DiagnosticKind kNoReals{
    "no-reals",
    Severity::Error,
    Stage::Syntax,
    {"PasQal has no real numbers", "PasQal no tiene números reales"},
    {"count in a smaller unit, such as hundredths",
     "cuenta en una unidad menor, como las centésimas"}};

inline constexpr DiagnosticKind kMissingParentheses{
    "missing-parentheses",
    Severity::Error,
    Stage::Syntax,
    {"what follows `{0}` must be in parentheses", "lo que sigue a `{0}` debe ir entre paréntesis"},
    {"write `if (a > b) then`, `until (a > b);` and `for (i := 1 to n) do`",
     "escribe `if (a > b) then`, `until (a > b);` y `for (i := 1 to n) do`"}};

inline constexpr DiagnosticKind kMissingEmptyParentheses{
    "missing-empty-parentheses",
    Severity::Error,
    Stage::Syntax,
    {"`{0}` needs parentheses, even with nothing in them",
     "`{0}` necesita paréntesis, aunque estén vacíos"}};

inline constexpr DiagnosticKind kChainedAssignment{
    "chained-assignment",
    Severity::Error,
    Stage::Syntax,
    {"assignments cannot be chained", "las asignaciones no se pueden encadenar"},
    {"write one statement for each variable", "escribe una sentencia por cada variable"}};

inline constexpr DiagnosticKind kChainedComparison{
    "chained-comparison",
    Severity::Error,
    Stage::Syntax,
    {"comparisons cannot be chained", "las comparaciones no se pueden encadenar"},
    {"put each in parentheses: `(a < b) and (b < c)`",
     "pon cada una entre paréntesis: `(a < b) and (b < c)`"}};

inline constexpr DiagnosticKind kDoubleIndirection{
    "double-indirection",
    Severity::Error,
    Stage::Syntax,
    {"`^` can be applied only once", "`^` solo se puede aplicar una vez"},
    {"a pointer always points to an integer, never to another pointer",
     "un puntero siempre apunta a un entero, nunca a otro puntero"}};

inline constexpr DiagnosticKind kPointerToOther{
    "pointer-to-other",
    Severity::Error,
    Stage::Syntax,
    {"a pointer can only point to `integer`", "un puntero solo puede apuntar a `integer`"}};

inline constexpr DiagnosticKind kConstantNotLiteral{
    "constant-not-literal",
    Severity::Error,
    Stage::Syntax,
    {"a constant must be a number without a sign, `true` or `false`",
     "una constante debe ser un número sin signo, `true` o `false`"},
    {"work out the value, or use a variable", "calcula el valor, o usa una variable"}};

inline constexpr DiagnosticKind kBoundNotConstant{
    "bound-not-constant",
    Severity::Error,
    Stage::Syntax,
    {"a bound of a set type must be one number or one constant",
     "un límite de un tipo conjunto debe ser un solo número o una sola constante"}};

inline constexpr DiagnosticKind kTypeNotStructured{
    "type-not-structured",
    Severity::Error,
    Stage::Syntax,
    {"a new type must be a `set` or a `record`", "un tipo nuevo debe ser un `set` o un `record`"},
    {"PasQal has no synonyms, subranges or enumerations: use the type itself",
     "PasQal no tiene sinónimos, subrangos ni enumerados: usa el tipo directamente"}};

inline constexpr DiagnosticKind kAnonymousType{
    "anonymous-type",
    Severity::Error,
    Stage::Syntax,
    {"a `{0}` type cannot be written here", "aquí no se puede escribir un tipo `{0}`"},
    {"give it a name in a `type` section, and use that name",
     "dale un nombre en una sección `type`, y usa ese nombre"}};

inline constexpr DiagnosticKind kSetEnumeration{
    "set-enumeration",
    Severity::Error,
    Stage::Syntax,
    {"a set cannot be written as a list of values",
     "un conjunto no se puede escribir como lista de valores"},
    {"write a range `[a..b]`, or `[]`; join set variables with `+`",
     "escribe un rango `[a..b]`, o `[]`; une variables conjunto con `+`"}};

inline constexpr DiagnosticKind kWriteTakesOne{
    "write-takes-one",
    Severity::Error,
    Stage::Syntax,
    {"`write` takes only one argument", "`write` solo admite un argumento"},
    {"use one `write` for each value", "usa un `write` por cada valor"}};

inline constexpr DiagnosticKind kWritelnTakesNone{
    "writeln-takes-none",
    Severity::Error,
    Stage::Syntax,
    {"PasQal's `writeln` takes no arguments", "en PasQal `writeln` no admite argumentos"},
    {"write `write(x); writeln();`", "escribe `write(x); writeln();`"}};

inline constexpr DiagnosticKind kStringOutsideWrite{
    "string-outside-write",
    Severity::Error,
    Stage::Syntax,
    {"a string can only be the argument of `write`",
     "una cadena solo puede ser el argumento de `write`"}};

inline constexpr DiagnosticKind kFreeBlock{
    "free-block",
    Severity::Error,
    Stage::Syntax,
    {"`begin` can only open the body of a subprogram, `if`, `else` or `for`",
     "`begin` solo puede abrir el cuerpo de un subprograma, `if`, `else` o `for`"},
    {"remove it and its `end;`", "quítalo junto con su `end;`"}};

inline constexpr DiagnosticKind kRepeatedSection{
    "repeated-section",
    Severity::Error,
    Stage::Syntax,
    {"this scope already has a `{0}` section", "este ámbito ya tiene una sección `{0}`"},
    {"write `{0}` once, and all its declarations after it",
     "escribe `{0}` una vez, y detrás todas sus declaraciones"}};

inline constexpr DiagnosticKind kSectionOrder{
    "section-order",
    Severity::Error,
    Stage::Syntax,
    {"the `{0}` section must come before `{1}`", "la sección `{0}` debe ir antes de `{1}`"},
    {"the order is `const`, `type`, `var`, and then the subprograms",
     "el orden es `const`, `type`, `var` y después los subprogramas"}};

inline constexpr Message kFirstSection{"the first one starts here", "la primera empieza aquí"};
inline constexpr Message kInsteadOfCase{"write a chain of `if (x = 1) then ... else if ...`",
                                        "escribe una cadena de `if (x = 1) then ... else if ...`"};
inline constexpr Message kInsteadOfWith{"name the record each time: `r.x`",
                                        "nombra el registro cada vez: `r.x`"};
inline constexpr Message kInsteadOfReturn{
    "a function gives its result by assigning to its own name, and always runs to its `end`",
    "una función da su resultado asignándolo a su propio nombre, y siempre llega hasta su `end`"};
inline constexpr Message kInsteadOfJump{
    "leave a loop through its condition, and skip statements with `if`",
    "sal de un bucle por su condición, y salta sentencias con `if`"};

}  // namespace pasqal::lang::pasqal
