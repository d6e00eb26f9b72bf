#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/target.h"

// The four files that the course asks for. docs/ajs.md has their formats.
namespace pasqal::lang::ajs {

// The valid tokens, even of a text with errors.
Artifact token_file(std::string_view source);

// `.symbol`, `.register` and `.out`.
std::vector<Artifact> table_files(const ir::Program& program);

// Whether a file that begins with `head` is laid out as the output of this extension is.
bool resembles_output(std::string_view extension, std::string_view head);

}  // namespace pasqal::lang::ajs
