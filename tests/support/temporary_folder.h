#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace pasqal::test_support {

// A new folder, removed at the end with all that it holds. Names are relative to it.
class TemporaryFolder {
 public:
  TemporaryFolder();
  ~TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;

  const std::string& path() const { return path_; }  // Canonical.
  std::string path(std::string_view name) const { return std::filesystem::path(path_) / name; }

  // In place, making the folders on the way.
  void write(std::string_view name, std::string_view bytes) const;
  // Empty if the file is missing.
  std::string read(std::string_view name) const;
  bool has(std::string_view name) const;
  // Everything but folders, in order.
  std::vector<std::string> files() const;

 private:
  std::string path_;
};

}  // namespace pasqal::test_support
