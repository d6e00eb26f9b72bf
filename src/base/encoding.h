#pragma once

#include <string>

namespace pasqal {

// A file as an editor saved it, turned into UTF-8 with `\n` line ends, no byte-order mark and no
// final Ctrl-Z. Bytes that are neither UTF-8 nor UTF-16 are read as Windows-1252, which covers
// Latin-1.
std::string normalise_text(std::string bytes);

}  // namespace pasqal
