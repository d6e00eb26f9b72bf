#include "protocol/paths.h"

#include <array>
#include <climits>
#include <cstdlib>

namespace pasqal::protocol {

std::string join_path(std::string_view folder, std::string_view path) {
  if (folder.empty() || path.starts_with('/')) {
    return std::string(path);
  }
  std::string joined(folder);
  if (!folder.ends_with('/')) {
    joined += '/';
  }
  return joined.append(path);
}

std::string_view folder_of(std::string_view absolute_path) {
  const std::size_t slash = absolute_path.rfind('/');
  return absolute_path.substr(0, slash == 0 ? 1 : slash);
}

std::string_view name_of(std::string_view path) {
  return path.substr(path.rfind('/') + 1);
}

std::string_view extension_of(std::string_view path) {
  const std::string_view name = name_of(path);
  const std::size_t dot = name.rfind('.');
  return dot == std::string_view::npos ? std::string_view() : name.substr(dot);
}

bool is_within(std::string_view path, std::string_view folder) {
  return path.starts_with(folder) &&
         (path.size() == folder.size() || folder.ends_with('/') || path[folder.size()] == '/');
}

std::optional<std::string> canonical_path(const std::string& path) {
  std::array<char, PATH_MAX> resolved;
  if (realpath(path.c_str(), resolved.data()) == nullptr) {
    return std::nullopt;
  }
  return resolved.data();
}

}  // namespace pasqal::protocol
