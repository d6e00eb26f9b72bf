#pragma once

#include "base/diagnostic.h"

// What can go wrong with a bytecode file, or in a run on this machine alone.
namespace pasqal::pcode::calc {

inline constexpr DiagnosticKind kNotBytecode{
    "pbc-foreign",
    Severity::Error,
    Stage::Lexical,
    {"this is not a bytecode file of pasqal", "esto no es un fichero de bytecode de pasqal"},
    {"make one from its source with `pasqal build`",
     "genera uno a partir de su fuente con `pasqal build`"}};

inline constexpr DiagnosticKind kOtherVersion{
    "pbc-version",
    Severity::Error,
    Stage::Lexical,
    {"this bytecode is of version {0}, and this pasqal reads version {1}",
     "este bytecode es de la versión {0}, y este pasqal lee la versión {1}"},
    {"build it again from its source", "vuelve a generarlo a partir de su fuente"}};

inline constexpr DiagnosticKind kDamaged{
    "pbc-damaged",
    Severity::Error,
    Stage::Syntax,
    {"this bytecode file is damaged: {0}", "este fichero de bytecode está dañado: {0}"},
    {"build it again from its source", "vuelve a generarlo a partir de su fuente"}};

inline constexpr DiagnosticKind kTooLargeToLoad{
    "pbc-too-large",
    Severity::Warning,
    Stage::Semantic,
    {"the bytecode is larger than the {0} MiB that `pasqal run` reads",
     "el bytecode supera los {0} MiB que lee `pasqal run`"},
    {"run the source instead", "ejecuta el fuente en su lugar"}};

inline constexpr DiagnosticKind kModulusNotPositive{
    "modulus-not-positive",
    Severity::Error,
    Stage::RunTime,
    {"the second operand of `%` must be positive, but it is {0}",
     "el segundo operando de `%` debe ser positivo, pero vale {0}"}};

inline constexpr DiagnosticKind kBadRealInput{
    "bad-real-input",
    Severity::Error,
    Stage::RunTime,
    {"expected a real in the input, found `{0}`",
     "se esperaba un real en la entrada, pero hay `{0}`"},
    {"write it as `7`, `7.30` or `-1.5e+2`, with a point and below 1.8e308",
     "escríbelo como `7`, `7.30` o `-1.5e+2`, con punto y por debajo de 1.8e308"}};

}  // namespace pasqal::pcode::calc
