#pragma once

#include <span>
#include <string_view>

#include "engine/language.h"
#include "engine/target.h"

namespace pasqal {

std::span<const Language* const> languages();
std::span<const MachineFormat* const> machine_formats();

// Null if there is none. Names and extensions (with their dot) match in any case.
const Language* language_named(std::string_view name);
const Language* language_for_extension(std::string_view extension);
const MachineFormat* machine_format_for_extension(std::string_view extension);

}  // namespace pasqal
