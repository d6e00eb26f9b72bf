#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "engine/language.h"

namespace pasqal::properties {

// Empty if there is no such file.
std::string contents_of(const std::filesystem::path& path);

// The language's files below a folder of the project, in order.
std::vector<std::filesystem::path> sources_in(std::string_view folder, const Language& language);

// The texts of its examples and cases that compile without errors.
std::vector<std::string> valid_programs(const Language& language);

}  // namespace pasqal::properties
