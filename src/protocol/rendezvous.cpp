#include "protocol/rendezvous.h"

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>
#include <xxhash.h>

#include <array>
#include <cerrno>
#include <cinttypes>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include "protocol/paths.h"

namespace pasqal::protocol {

Rendezvous::Rendezvous(std::string location, Descriptor folder)
    : location_(std::move(location)), folder_(std::move(folder)) {}

std::string Rendezvous::default_location() {
  const char* runtime = std::getenv("XDG_RUNTIME_DIR");
  // After `su`, or in a container, it may name another user's folder, or none.
  struct stat status{};
  if (runtime != nullptr && runtime[0] == '/' && stat(runtime, &status) == 0 &&
      status.st_uid == geteuid()) {
    return join_path(runtime, "pasqal");
  }
  return "/tmp/pasqal-" + std::to_string(geteuid());
}

std::optional<Rendezvous> Rendezvous::open(std::string location) {
  Descriptor folder(::open(location.c_str(), O_PATH | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC));
  struct stat status{};
  if (!folder || fstat(folder.get(), &status) != 0) {
    return std::nullopt;
  }
  if (status.st_uid != geteuid() || (status.st_mode & (S_IRWXG | S_IRWXO)) != 0) {
    errno = EPERM;
    return std::nullopt;
  }
  return Rendezvous(std::move(location), std::move(folder));
}

std::optional<Rendezvous> Rendezvous::create(std::string location) {
  if (mkdir(location.c_str(), S_IRWXU) != 0 && errno != EEXIST) {
    return std::nullopt;
  }
  return open(std::move(location));
}

std::string Rendezvous::path(std::string_view root, std::string_view suffix) const {
  std::array<char, 17> digits{};
  std::snprintf(digits.data(), digits.size(), "%016" PRIx64, XXH64(root.data(), root.size(), 0));
  return join_path(location_, digits.data()).append(suffix);
}

sockaddr_un Rendezvous::socket_address(std::string_view root) const {
  sockaddr_un address{.sun_family = AF_UNIX};
  std::string name = socket_path(root);
  if (name.size() >= sizeof address.sun_path) {
    name = join_path("/proc/self/fd/" + std::to_string(folder_.get()), name_of(name));
  }
  name.copy(address.sun_path, sizeof address.sun_path - 1);
  return address;
}

Descriptor Rendezvous::connect(std::string_view root) const {
  // Non-blocking, or a stuck daemon with a full backlog would hold the caller for ever.
  Descriptor link(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
  const sockaddr_un address = socket_address(root);
  if (::connect(link.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) {
    return {};
  }
  return link;
}

std::string build_of(const std::string& executable) {
  struct stat status{};
  if (stat(executable.c_str(), &status) != 0) {
    return {};
  }
  return std::to_string(status.st_size) + '@' + std::to_string(status.st_mtim.tv_sec) + '.' +
         std::to_string(status.st_mtim.tv_nsec);
}

}  // namespace pasqal::protocol
