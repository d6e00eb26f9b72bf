#include "protocol/connection.h"

#include <poll.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <utility>

#include "protocol/paths.h"
#include "protocol/wire.h"

namespace pasqal::protocol {
namespace {

constexpr int kPatienceMilliseconds = 5000;

// A source that is a link belongs to the folder of the link, so only folders are resolved. What is
// missing stays as it was typed: a daemon outlives the folder that it watches.
std::string resolve_folders(std::string_view path) {
  std::string rest;
  for (; path.starts_with('/'); path = folder_of(path)) {
    if (std::optional<std::string> folder = canonical_path(std::string(path) + '/')) {
      return rest.empty() ? *std::move(folder) : join_path(*folder, rest);
    }
    if (path == "/") {
      break;
    }
    if (const std::string_view name = name_of(path); !name.empty() && name != ".") {
      rest = rest.empty() ? std::string(name) : join_path(name, rest);
    }
  }
  return "/";
}

}  // namespace

Connection::Connection(Descriptor socket, std::string root)
    : socket_(std::move(socket)), root_(std::move(root)) {
  ucred peer{};
  socklen_t size = sizeof peer;
  if (getsockopt(socket_.get(), SOL_SOCKET, SO_PEERCRED, &peer, &size) == 0) {
    pid_ = peer.pid;
  }
}

std::optional<Connection> Connection::to(const Rendezvous& rendezvous, std::string root) {
  Descriptor socket = rendezvous.connect(root);
  if (!socket) {
    return std::nullopt;
  }
  return Connection(std::move(socket), std::move(root));
}

std::optional<Connection> Connection::around(const Rendezvous& rendezvous, std::string_view path) {
  const std::string start = resolve_folders(path);
  for (std::string_view folder = start;; folder = folder_of(folder)) {
    std::optional<Connection> connection = to(rendezvous, std::string(folder));
    if (connection || folder == "/") {
      return connection;
    }
  }
}

bool Connection::send(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t sent = ::send(socket_.get(), bytes.data(), bytes.size(), MSG_NOSIGNAL);
    pollfd room{socket_.get(), POLLOUT, 0};
    if (sent >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(sent));
    } else if (errno != EAGAIN || poll(&room, 1, kPatienceMilliseconds) <= 0) {
      return false;
    }
  }
  return true;
}

Reply Connection::ask(const Request& request, const std::function<void(Progress)>& on_progress) {
  // A daemon of another version may hang up halfway, and its parting word still counts.
  send(encode(request));
  std::string received;
  std::array<char, std::size_t{16} << 10> chunk;
  while (true) {
    Decoded decoded = decode(received);
    if (decoded.result == Decoding::Incomplete) {
      if (!wait_readable(socket_.get(), kPatienceMilliseconds)) {
        return {Outcome::Silent};
      }
      const ssize_t length = read(socket_.get(), chunk.data(), chunk.size());
      if (length <= 0) {
        return {Outcome::Gone};
      }
      received.append(chunk.data(), static_cast<std::size_t>(length));
    } else if (const auto* progress = std::get_if<Progress>(&decoded.frame)) {
      if (on_progress) {
        on_progress(*progress);
      }
      received.erase(0, decoded.length);
    } else if (auto* answer = std::get_if<Answer>(&decoded.frame)) {
      return {Outcome::Answered, std::move(*answer)};
    } else {
      const auto* declined = std::get_if<Declined>(&decoded.frame);
      const bool restarting = declined != nullptr && declined->restarting;
      return {restarting ? Outcome::Restarting : Outcome::OtherVersion};
    }
  }
}

bool Connection::stop_daemon() {
  if (pid_ <= 0) {
    return false;
  }
  // Before Linux 5.3 the socket's hang-up is the best sign that the process has ended.
  const Descriptor process(static_cast<int>(syscall(SYS_pidfd_open, pid_, 0)));
  const int sign_of_end = process ? process.get() : socket_.get();
  for (const int signal : {SIGTERM, SIGKILL}) {
    if (kill(pid_, signal) != 0) {
      return errno == ESRCH;
    }
    kill(pid_, SIGCONT);
    if (wait_readable(sign_of_end, kPatienceMilliseconds)) {
      return true;
    }
  }
  return false;
}

}  // namespace pasqal::protocol
