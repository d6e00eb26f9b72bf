#include "support/temporary_folder.h"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <system_error>

namespace pasqal::test_support {

namespace fs = std::filesystem;

TemporaryFolder::TemporaryFolder()
    : path_(fs::canonical(fs::temp_directory_path()) / "pasqal-test-XXXXXX") {
  if (mkdtemp(path_.data()) == nullptr) {
    throw std::system_error(errno, std::generic_category(), path_);
  }
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

void TemporaryFolder::write(std::string_view name, std::string_view bytes) const {
  fs::create_directories(fs::path(path(name)).parent_path());
  std::ofstream file;
  file.exceptions(std::ios::failbit | std::ios::badbit);
  file.open(path(name), std::ios::binary);
  file << bytes;
  file.close();
}

std::string TemporaryFolder::read(std::string_view name) const {
  std::ostringstream bytes;
  bytes << std::ifstream(path(name), std::ios::binary).rdbuf();
  return std::move(bytes).str();
}

bool TemporaryFolder::has(std::string_view name) const {
  return fs::exists(fs::symlink_status(path(name)));
}

std::vector<std::string> TemporaryFolder::files() const {
  std::vector<std::string> names;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(path_)) {
    if (!fs::is_directory(entry.symlink_status())) {
      names.push_back(entry.path().lexically_relative(path_));
    }
  }
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace pasqal::test_support
