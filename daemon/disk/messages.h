#pragma once

#include "base/phrase.h"

namespace pasqal::daemon {

inline constexpr Message kCannotRead{"cannot read `{0}`: {1}", "no se puede leer `{0}`: {1}"};
inline constexpr Message kCannotWrite{"cannot write `{0}`: {1}", "no se puede escribir `{0}`: {1}"};
inline constexpr Message kNotRegular{"it is not a regular file", "no es un fichero normal"};

}  // namespace pasqal::daemon
