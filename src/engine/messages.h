#pragma once

#include "base/diagnostic.h"

// The semantic errors that any language with declarations has.
namespace pasqal::messages {

inline constexpr DiagnosticKind kUndeclaredName{
    "undeclared-name",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is not declared", "`{0}` no se ha declarado"}};

inline constexpr DiagnosticKind kDuplicateName{
    "duplicate-name",
    Severity::Error,
    Stage::Semantic,
    {"`{0}` is already declared in this scope", "`{0}` ya se ha declarado en este ámbito"}};

inline constexpr Message kFirstDeclared{"`{0}` was first declared here",
                                        "primera declaración de `{0}`"};
inline constexpr Message kDeclaredHere{"`{0}` is declared here", "`{0}` se declara aquí"};
inline constexpr Message kDeclaredLater{
    "`{0}` is declared here, but a name must be declared before it is used",
    "`{0}` se declara aquí, pero un nombre debe declararse antes de usarlo"};
inline constexpr Message kDeclaredElsewhere{"this `{0}` can only be seen inside `{1}`",
                                            "este `{0}` solo es visible dentro de `{1}`"};
inline constexpr Message kDeclaredInBlock{"this `{0}` can only be seen inside its block",
                                          "este `{0}` solo es visible dentro de su bloque"};
inline constexpr Message kUsedAgain{"it is used here too", "aquí también se usa"};
inline constexpr Message kDidYouMean{"did you mean `{0}`?", "¿querías decir `{0}`?"};

}  // namespace pasqal::messages
