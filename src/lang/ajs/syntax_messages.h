#pragma once

#include "base/diagnostic.h"

// AJS's own lexical and syntax errors, most of them habits from JavaScript.
namespace pasqal::lang::ajs {

inline constexpr DiagnosticKind kMalformedNumber{
    "malformed-number",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` is not a valid number", "`{0}` no es un número válido"},
    {"write `42`, `0b101`, `0xFF` or `1.5e3`; a leading `0` means octal, with digits up to 7",
     "escribe `42`, `0b101`, `0xFF` o `1.5e3`; un `0` inicial indica octal, con cifras hasta el "
     "7"}};

inline constexpr DiagnosticKind kNumberTooLarge{
    "number-too-large",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` is too large for an `int`", "`{0}` es demasiado grande para un `int`"},
    {"an `int` goes from -2147483648 to 2147483647; a point makes it a `float`",
     "un `int` va de -2147483648 a 2147483647; con un punto pasa a ser `float`"}};

inline constexpr DiagnosticKind kMalformedCharacter{
    "malformed-character",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` is not one character with a code up to 255",
     "`{0}` no es un único carácter de código hasta 255"},
    {"AJS has no strings and no escapes; the quote itself is `'''`",
     "AJS no tiene cadenas ni secuencias de escape; la comilla se escribe `'''`"}};

inline constexpr DiagnosticKind kUnclosedCharacter{
    "unclosed-character",
    Severity::Error,
    Stage::Lexical,
    {"this character has no closing `'`", "falta la `'` que cierra este carácter"}};

inline constexpr DiagnosticKind kCurlyCharacter{
    "typographic-character",
    Severity::Error,
    Stage::Lexical,
    {"this character is between typographic quotes, not the plain `'`",
     "este carácter va entre comillas tipográficas, no entre comillas rectas `'`"}};

inline constexpr DiagnosticKind kNoRemainder{"no-remainder",
                                             Severity::Error,
                                             Stage::Lexical,
                                             {"AJS has no `%`", "AJS no tiene `%`"},
                                             {"between integers, the remainder is `a - a / b * b`",
                                              "entre enteros, el resto es `a - a / b * b`"}};

inline constexpr DiagnosticKind kNoSuchOperator{"no-such-operator",
                                                Severity::Error,
                                                Stage::Syntax,
                                                {"AJS has no `{0}`", "AJS no tiene `{0}`"},
                                                {"write `{1}`", "escribe `{1}`"}};

inline constexpr DiagnosticKind kNoStrings{
    "no-strings",
    Severity::Error,
    Stage::Syntax,
    {"AJS has no strings: double quotes are only for keys",
     "AJS no tiene cadenas: las comillas dobles son solo para las claves"},
    {"a character goes in single quotes: `'a'`", "un carácter va entre comillas simples: `'a'`"}};

inline constexpr DiagnosticKind kNoArrays{
    "no-arrays",
    Severity::Error,
    Stage::Syntax,
    {"AJS has no arrays", "AJS no tiene arrays"},
    {"brackets take a key in double quotes: `point[\"x\"]`",
     "los corchetes llevan una clave entre comillas dobles: `punto[\"x\"]`"}};

inline constexpr DiagnosticKind kAssignmentInExpression{
    "assignment-in-expression",
    Severity::Error,
    Stage::Syntax,
    {"an assignment cannot be part of an expression",
     "una asignación no puede formar parte de una expresión"},
    {"assign one variable or property in each statement; to compare, write `==`",
     "asigna una variable o propiedad en cada sentencia; para comparar, escribe `==`"}};

inline constexpr DiagnosticKind kReservedKey{
    "reserved-key",
    Severity::Error,
    Stage::Syntax,
    {"`{0}` is a reserved word, so as a key it needs double quotes",
     "`{0}` es una palabra reservada, así que como clave necesita comillas dobles"}};

inline constexpr DiagnosticKind kForeignDeclaration{
    "foreign-declaration",
    Severity::Error,
    Stage::Syntax,
    {"a variable is declared with `let`, not `{0}`",
     "una variable se declara con `let`, no con `{0}`"}};

inline constexpr DiagnosticKind kBasicAnnotation{
    "basic-annotation",
    Severity::Error,
    Stage::Syntax,
    {"a variable cannot be declared as `{0}`", "una variable no puede declararse como `{0}`"},
    {"only objects are annotated; any other variable takes the type of its value",
     "solo se anotan los objetos; las demás variables toman el tipo de su valor"}};

inline constexpr DiagnosticKind kEmptyType{
    "empty-type",
    Severity::Error,
    Stage::Syntax,
    {"a type needs at least one property", "un tipo necesita al menos una propiedad"}};

inline constexpr DiagnosticKind kMissingType{
    "missing-type",
    Severity::Error,
    Stage::Syntax,
    {"the type of {0} is missing", "falta el tipo {0}"},
    {"write `function f(a: int): float`", "escribe `function f(a: int): float`"}};

inline constexpr DiagnosticKind kNoFor{"no-for",
                                       Severity::Error,
                                       Stage::Syntax,
                                       {"AJS has no `for` loop", "AJS no tiene bucle `for`"},
                                       {"write `let i = 0; while (i < n) {{ ... i = i + 1; }}`",
                                        "escribe `let i = 0; while (i < n) {{ ... i = i + 1; }}`"}};

inline constexpr DiagnosticKind kElseIf{
    "else-if",
    Severity::Error,
    Stage::Syntax,
    {"AJS has no `else if`", "AJS no tiene `else if`"},
    {"write `else {{ if (...) {{ ... }} }}`", "escribe `else {{ if (...) {{ ... }} }}`"}};

inline constexpr DiagnosticKind kMissingBraces{
    "missing-braces",
    Severity::Error,
    Stage::Syntax,
    {"the body of `if`, `else` or `while` needs braces",
     "el cuerpo de `if`, `else` o `while` necesita llaves"}};

inline constexpr DiagnosticKind kBareCondition{
    "bare-condition",
    Severity::Error,
    Stage::Syntax,
    {"a condition goes in parentheses", "una condición va entre paréntesis"}};

inline constexpr DiagnosticKind kBareBlock{
    "bare-block",
    Severity::Error,
    Stage::Syntax,
    {"a block can only follow `if`, `else`, `while` or the header of a function",
     "un bloque solo puede seguir a `if`, `else`, `while` o a la cabecera de una función"}};

inline constexpr DiagnosticKind kMissingReturn{
    "missing-return",
    Severity::Error,
    Stage::Syntax,
    {"this function ends without a `return`", "esta función termina sin `return`"},
    {"the last statement of every function is `return value;`",
     "la última sentencia de toda función es `return valor;`"}};

inline constexpr DiagnosticKind kMisplacedReturn{
    "misplaced-return",
    Severity::Error,
    Stage::Syntax,
    {"`return` can only be the last statement of a function",
     "`return` solo puede ser la última sentencia de una función"},
    {"keep the result in a variable, and return that at the end",
     "guarda el resultado en una variable y devuélvela al final"}};

inline constexpr DiagnosticKind kNestedFunction{
    "nested-function",
    Severity::Error,
    Stage::Syntax,
    {"a function cannot be defined inside a block or another function",
     "una función no puede definirse dentro de un bloque ni de otra función"}};

inline constexpr Message kOfTheResult{"the result", "del resultado"};
inline constexpr Message kOfParameter{"the parameter `{0}`", "del parámetro `{0}`"};
inline constexpr Message kAddBraces{"add the braces", "añade las llaves"};

}  // namespace pasqal::lang::ajs
