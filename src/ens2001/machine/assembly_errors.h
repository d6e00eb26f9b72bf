#pragma once

#include "base/diagnostic.h"

// Why a `.ens` file does not assemble.
namespace pasqal::ens2001::messages {

inline constexpr DiagnosticKind kBadCharacter{
    "ens-bad-character",
    Severity::Error,
    Stage::Lexical,
    {"`{0}` has no meaning here", "`{0}` no tiene significado aquí"},
    {"a label is an ASCII letter followed by letters, digits and `_`; a comment starts with `;`",
     "una etiqueta es una letra ASCII seguida de letras, dígitos y `_`; un comentario empieza por "
     "`;`"}};

inline constexpr DiagnosticKind kUtf16{
    "ens-utf16",
    Severity::Error,
    Stage::Lexical,
    {"the file is saved as UTF-16, which ENS2001 cannot read",
     "el archivo está guardado en UTF-16, que ENS2001 no puede leer"},
    {"save it as UTF-8", "guárdalo en UTF-8"}};

inline constexpr DiagnosticKind kNumberRange{"ens-number-range",
                                             Severity::Error,
                                             Stage::Lexical,
                                             {"`{0}` is outside {1}", "`{0}` está fuera de {1}"}};

inline constexpr DiagnosticKind kCaretInString{
    "ens-caret-in-string",
    Severity::Error,
    Stage::Lexical,
    {"ENS2001 does not accept `^` in a string", "ENS2001 no admite `^` en una cadena"},
    {"write the text as numbers; `^` is 94", "escribe el texto con números; `^` es 94"}};

inline constexpr DiagnosticKind kUnknownInstruction{
    "ens-unknown-instruction",
    Severity::Error,
    Stage::Syntax,
    {"`{0}` is not an instruction", "`{0}` no es una instrucción"},
    {"mnemonics are all in upper case or all in lower case, and a label ends in `:`",
     "los mnemónicos van todo en mayúsculas o todo en minúsculas, y una etiqueta termina en `:`"}};

inline constexpr DiagnosticKind kTwoLabels{
    "ens-two-labels",
    Severity::Error,
    Stage::Syntax,
    {"`{0}` is a second label for one statement",
     "`{0}` es una segunda etiqueta para una misma sentencia"},
    {"keep one of them, or put a `NOP` between the two",
     "deja solo una, o pon un `NOP` entre las dos"}};

inline constexpr DiagnosticKind kReservedLabel{
    "ens-reserved-label",
    Severity::Error,
    Stage::Syntax,
    {"`{0}` is a reserved word and cannot be a label",
     "`{0}` es una palabra reservada y no puede ser una etiqueta"}};

inline constexpr DiagnosticKind kMissingOperand{
    "ens-missing-operand",
    Severity::Error,
    Stage::Syntax,
    {"operand {1} of `{0}` is missing", "falta el operando {1} de `{0}`"}};

inline constexpr DiagnosticKind kBadOperand{
    "ens-bad-operand",
    Severity::Error,
    Stage::Syntax,
    {"`{0}` is not an operand", "`{0}` no es un operando"},
    {"write `#5`, `.R1`, `/label`, `[.R1]`, `#5[.IX]` or `$label`, with no blanks or arithmetic",
     "escribe `#5`, `.R1`, `/etiqueta`, `[.R1]`, `#5[.IX]` o `$etiqueta`, sin blancos ni "
     "aritmética"}};

inline constexpr DiagnosticKind kMissingComma{
    "ens-missing-comma",
    Severity::Error,
    Stage::Syntax,
    {"a `,` is missing between the operands", "falta una `,` entre los operandos"}};

inline constexpr DiagnosticKind kSurplusText{
    "ens-surplus-text",
    Severity::Error,
    Stage::Syntax,
    {"`{0}` is left over after the statement", "sobra `{0}` tras la sentencia"},
    {"a line holds one statement, and a comment starts with `;`",
     "cada línea lleva una sentencia, y un comentario empieza por `;`"}};

inline constexpr DiagnosticKind kBadExpression{
    "ens-bad-expression",
    Severity::Error,
    Stage::Syntax,
    {"expected {0} in this expression", "se esperaba {0} en esta expresión"},
    {"an expression holds numbers, `+ - * / %` and parentheses, but no labels",
     "una expresión lleva números, `+ - * / %` y paréntesis, pero no etiquetas"}};

inline constexpr DiagnosticKind kDeepExpression{
    "ens-deep-expression",
    Severity::Error,
    Stage::Syntax,
    {"the expression nests more than {0} parentheses", "la expresión anida más de {0} paréntesis"}};

inline constexpr DiagnosticKind kBadData{
    "ens-bad-data",
    Severity::Error,
    Stage::Syntax,
    {"`DATA` needs a number or a string here", "`DATA` necesita aquí un número o una cadena"},
    {"`DATA` takes no labels and no expressions", "`DATA` no admite etiquetas ni expresiones"}};

inline constexpr DiagnosticKind kWrongMode{
    "ens-wrong-mode",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` does not take `{1}` as this operand", "`{0}` no admite `{1}` como este operando"},
    {"it takes {2}", "admite {2}"}};

inline constexpr DiagnosticKind kDuplicateLabel{
    "ens-duplicate-label",
    Severity::Error,
    Stage::Semantic,
    {"the label `{0}` is defined twice", "la etiqueta `{0}` está definida dos veces"}};

inline constexpr DiagnosticKind kUndefinedLabel{
    "ens-undefined-label",
    Severity::Error,
    Stage::Semantic,
    {"the label `{0}` is not defined", "la etiqueta `{0}` no está definida"}};

inline constexpr DiagnosticKind kLabelTooFar{"ens-label-too-far",
                                             Severity::Error,
                                             Stage::Semantic,
                                             {"`{0}` is {1} words away, and `$` reaches -128..127",
                                              "`{0}` está a {1} palabras, y `$` alcanza -128..127"},
                                             {"`/{0}` reaches any address and is no longer",
                                              "`/{0}` alcanza cualquier dirección y no ocupa más"}};

inline constexpr DiagnosticKind kOffsetRange{
    "ens-offset-range",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is {1}, and a named offset must be in 0..255",
     "`{0}` vale {1}, y un desplazamiento con nombre debe estar en 0..255"}};

inline constexpr DiagnosticKind kZeroDivisor{
    "ens-zero-divisor",
    Severity::Error,
    Stage::Semantic,
    {"this expression divides by zero", "esta expresión divide por cero"}};

inline constexpr DiagnosticKind kValueRange{
    "ens-value-range",
    Severity::Error,
    Stage::Semantic,
    {"the value {0} is outside -32768..65535", "el valor {0} está fuera de -32768..65535"}};

inline constexpr DiagnosticKind kOutsideMemory{
    "ens-outside-memory",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` falls beyond the end of memory", "`{0}` queda más allá del final de la memoria"},
    {"the last address is 65535", "la última dirección es 65535"}};

inline constexpr DiagnosticKind kNamelessEqu{
    "ens-nameless-equ",
    Severity::Error,
    Stage::Semantic,
    {"`EQU` has no label to define", "`EQU` no tiene etiqueta que definir"}};

inline constexpr DiagnosticKind kLongData{
    "ens-long-data",
    Severity::Error,
    Stage::Semantic,
    {"a `DATA` of {0} words crashes the real assembler",
     "un `DATA` de {0} palabras hace fallar al ensamblador real"},
    {"split it into lines of at most 1000 words",
     "divídelo en líneas de 1000 palabras como mucho"}};

inline constexpr DiagnosticKind kTooManyErrors{
    "ens-too-many-errors",
    Severity::Error,
    Stage::Syntax,
    {"after {0} errors, the rest of the file was not checked",
     "tras {0} errores, el resto del archivo no se ha comprobado"}};

}  // namespace pasqal::ens2001::messages
