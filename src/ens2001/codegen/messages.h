#pragma once

#include "base/diagnostic.h"

namespace pasqal::ens2001 {

inline constexpr DiagnosticKind kProgramTooLarge{
    "program-too-large",
    Severity::Error,
    Stage::Semantic,
    {"the program takes {0} words of memory, and ENS2001 has room for {1}",
     "el programa ocupa {0} palabras de memoria, y en ENS2001 caben {1}"},
    {"the largest part is `{2}`, with {3} words of code and data",
     "la parte más grande es `{2}`, con {3} palabras de código y datos"}};

inline constexpr DiagnosticKind kProgramOverwritten{
    "program-overwritten",
    Severity::Error,
    Stage::RunTime,
    {"the program overwrote its own code or stack, and could not go on",
     "el programa sobrescribió su propio código o su pila, y no pudo continuar"},
    {"look for a pointer that was never assigned, or that outlived its variable",
     "busca un puntero al que no se asignó nada, o que sobrevivió a su variable"}};

inline constexpr Message kCalledFrom{"called from here, in `{0}`", "llamado desde aquí, en `{0}`"};
inline constexpr Message kCalledRepeatedly{"called from here, in `{0}`, {1} times in a row",
                                           "llamado desde aquí, en `{0}`, {1} veces seguidas"};
inline constexpr Message kCallsLeftOut{"{0} more calls are not shown, starting with this one",
                                       "no se muestran {0} llamadas más, empezando por esta"};

}  // namespace pasqal::ens2001
