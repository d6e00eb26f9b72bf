#include "daemon/disk/walk.h"

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>

#include <cerrno>
#include <memory>
#include <utility>
#include <vector>

#include "daemon/disk/reading.h"
#include "protocol/descriptor.h"
#include "protocol/paths.h"

namespace pasqal::daemon {
namespace {

struct CloseFolder {
  void operator()(DIR* folder) const { closedir(folder); }
};

// TSan sees neither libuv close a socket nor `opendir` reuse its number, and would report a race.
DIR* open_folder(const std::string& path) {
  protocol::Descriptor descriptor(open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  DIR* folder = descriptor ? fdopendir(descriptor.get()) : nullptr;
  if (folder != nullptr) {
    descriptor.release();
  }
  return folder;
}

unsigned char type_of(const dirent& entry, const std::string& path) {
  struct stat status{};
  if (entry.d_type == DT_UNKNOWN && lstat(path.c_str(), &status) == 0) {
    return IFTODT(status.st_mode);
  }
  return entry.d_type;
}

void list(const std::string& folder, const Walker& walker, std::vector<std::string>& subfolders) {
  const std::unique_ptr<DIR, CloseFolder> entries(open_folder(folder));
  if (!entries) {
    const int error = errno;
    if (error != ENOENT && walker.on_unreadable) {
      walker.on_unreadable(folder, error);
    }
    return;
  }
  while (const dirent* entry = readdir(entries.get())) {
    std::string path = protocol::join_path(folder, entry->d_name);
    if (is_hidden(entry->d_name)) {
      if (walker.on_hidden) {
        walker.on_hidden(path);
      }
      continue;
    }
    const unsigned char type = type_of(*entry, path);
    if (type == DT_DIR) {
      subfolders.push_back(std::move(path));
    } else if (type == DT_REG || (type == DT_LNK && Stamp::of(path))) {
      walker.on_file(path, type == DT_LNK);
    }
  }
}

}  // namespace

void walk(const std::string& root, const Walker& walker) {
  std::vector<std::string> folders{root};
  while (!folders.empty()) {
    const std::string folder = std::move(folders.back());
    folders.pop_back();
    if (walker.before_listing) {
      walker.before_listing(folder);
    }
    list(folder, walker, folders);
  }
}

}  // namespace pasqal::daemon
