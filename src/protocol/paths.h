#pragma once

#include <optional>
#include <string>
#include <string_view>

// Paths are plain strings here: each request and each save handles several, and
// `std::filesystem::path` allocates for every component.
namespace pasqal::protocol {

// `path` itself if it is absolute.
std::string join_path(std::string_view folder, std::string_view path);

std::string_view folder_of(std::string_view absolute_path);
std::string_view name_of(std::string_view path);
// With its dot; empty if there is none.
std::string_view extension_of(std::string_view path);

// True for the folder itself too. Both paths are canonical.
bool is_within(std::string_view path, std::string_view folder);

// With no link, `.` or `..` left. On failure `errno` has the cause.
std::optional<std::string> canonical_path(const std::string& path);

}  // namespace pasqal::protocol
