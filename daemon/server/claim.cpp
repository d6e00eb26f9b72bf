#include "daemon/server/claim.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <thread>
#include <utility>

#include "daemon/disk/messages.h"
#include "daemon/support/failure.h"
#include "protocol/connection.h"

namespace pasqal::daemon {
namespace {

using protocol::Descriptor;
using protocol::Rendezvous;

constexpr std::chrono::seconds kPatience(10);
constexpr std::chrono::milliseconds kRetryInterval(5);
constexpr mode_t kOwnerOnly = S_IRUSR | S_IWUSR;

constexpr Message kLocked{
    "a process holds the lock `{0}` for this folder, but no daemon answers",
    "un proceso tiene el cerrojo `{0}` de esta carpeta, pero ningún demonio responde"};

// Empty if somebody else has it.
Descriptor try_lock(const std::string& path) {
  Descriptor file(open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, kOwnerOnly));
  if (!file) {
    throw Failure(kCannotWrite, {path, cause(errno)});
  }
  if (flock(file.get(), LOCK_EX | LOCK_NB) != 0) {
    return {};
  }
  // The last holder may have removed the file between our opening it and locking it.
  struct stat status{};
  return fstat(file.get(), &status) == 0 && status.st_nlink > 0 ? std::move(file) : Descriptor();
}

// The socket of a daemon that has just been killed still takes connections for an instant.
std::optional<pid_t> live_daemon(const Rendezvous& rendezvous, const std::string& root) {
  std::optional<protocol::Connection> daemon = protocol::Connection::to(rendezvous, root);
  if (!daemon) {
    return std::nullopt;
  }
  const protocol::Outcome outcome = daemon->ask({.command = protocol::Command::Status}).outcome;
  return outcome == protocol::Outcome::Gone ? std::nullopt : std::optional(daemon->pid());
}

}  // namespace

std::variant<Claim, pid_t> Claim::make(const Rendezvous& rendezvous, const std::string& root) {
  const std::string lock_path = rendezvous.lock_path(root);
  const auto deadline = std::chrono::steady_clock::now() + kPatience;
  // A holder that does not answer is starting or ending.
  while (std::chrono::steady_clock::now() < deadline) {
    if (Descriptor lock = try_lock(lock_path)) {
      return Claim(rendezvous, root, std::move(lock));
    }
    if (const std::optional<pid_t> holder = live_daemon(rendezvous, root)) {
      return *holder;
    }
    std::this_thread::sleep_for(kRetryInterval);
  }
  throw Failure(kLocked, {lock_path});
}

Claim::Claim(const Rendezvous& rendezvous, const std::string& root, Descriptor lock)
    : lock_path_(rendezvous.lock_path(root)),
      socket_path_(rendezvous.socket_path(root)),
      lock_(std::move(lock)),
      socket_(::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
  unlink(socket_path_.c_str());
  const sockaddr_un address = rendezvous.socket_address(root);
  if (!socket_ ||
      bind(socket_.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0 ||
      chmod(socket_path_.c_str(), kOwnerOnly) != 0) {
    throw Failure(kCannotWrite, {socket_path_, cause(errno)});
  }
}

void Claim::withdraw() const {
  unlink(socket_path_.c_str());
  unlink(lock_path_.c_str());
}

}  // namespace pasqal::daemon
