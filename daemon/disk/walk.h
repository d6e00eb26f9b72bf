#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace pasqal::daemon {

// Such names are editors' locks and swap files, and the folders of version control.
inline bool is_hidden(std::string_view name) {
  return name.starts_with('.');
}

struct Walker {
  // Regular files, and links to them, that are not hidden.
  std::function<void(const std::string& path, bool is_link)> on_file;
  std::function<void(const std::string& path)> before_listing = {};
  std::function<void(const std::string& path)> on_hidden = {};
  std::function<void(const std::string& path, int error)> on_unreadable = {};
};

// Visits all that is below `root`, in no set order. Links to folders are not followed, so there
// are no loops, and no file turns up twice.
void walk(const std::string& root, const Walker& walker);

}  // namespace pasqal::daemon
