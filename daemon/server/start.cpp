#include "daemon/server/start.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>
#include <utility>
#include <vector>

#include "client/terminal.h"
#include "daemon/disk/atomic_write.h"
#include "daemon/disk/messages.h"
#include "daemon/server/claim.h"
#include "daemon/server/daemon.h"
#include "daemon/support/failure.h"
#include "daemon/support/process.h"
#include "protocol/connection.h"

namespace pasqal::daemon {
namespace {

using client::Invocation;
using protocol::Answer;
using protocol::Descriptor;
using protocol::Rendezvous;

constexpr int kStartPatienceMilliseconds = 30'000;

constexpr Message kNoRendezvous{"cannot use `{0}` for the daemon's socket: {1}",
                                "no se puede usar `{0}` para el socket del demonio: {1}"};
constexpr Message kNotPrivate{
    "it must be a folder that only its owner, this user, can enter",
    "debe ser una carpeta de este usuario en la que solo él pueda entrar"};
constexpr Message kAlreadyWatched{
    "a daemon (pid {1}) already watches `{0}`, with its own flags; `pasqal stop` ends it",
    "un demonio (pid {1}) ya vigila `{0}`, con sus propias opciones; `pasqal stop` lo termina"};
constexpr Message kCannotDetach{"cannot go to the background: {0}",
                                "no se puede pasar a segundo plano: {0}"};
constexpr Message kDidNotStart{"the daemon did not start; its log is `{0}`",
                               "el demonio no ha arrancado; su registro es `{0}`"};
constexpr Message kDetached{"watching in the background (pid {0}); the log is `{1}`",
                            "vigilando en segundo plano (pid {0}); el registro es `{1}`"};
constexpr Message kCannotRestart{"cannot restart as `{0}`: {1}",
                                 "no se puede reiniciar como `{0}`: {1}"};

// The folders that this process is to watch, each with its claim.
struct Territory {
  std::vector<SourceFolder> folders;
  std::vector<Claim> claims;

  void withdraw() const {
    for (const Claim& claim : claims) {
      claim.withdraw();
    }
  }
};

// In order of path, so that two daemons that start at once never wait for each other's lock.
std::vector<SourceFolder> folders_of(const protocol::Request& request) {
  std::vector<SourceFolder> folders;
  folders.reserve(request.paths.size());
  for (const std::string& typed : request.paths) {
    folders.emplace_back(request, typed);
  }
  std::ranges::stable_sort(folders, {}, &SourceFolder::path);
  const auto repeated = std::ranges::unique(folders, {}, &SourceFolder::path);
  folders.erase(repeated.begin(), repeated.end());
  return folders;
}

Rendezvous open_rendezvous() {
  const std::string location = Rendezvous::default_location();
  std::optional<Rendezvous> rendezvous = Rendezvous::create(location);
  if (!rendezvous) {
    const int error = errno;
    throw Failure(kNoRendezvous, {location, error == EPERM ? kNotPrivate : cause(error)});
  }
  return *std::move(rendezvous);
}

// Or a lock or a pipe of whoever started the daemon would stay open for as long as it lives.
void close_inherited_descriptors() {
  constexpr int kFirst = STDERR_FILENO + 1;
  if (close_range(kFirst, ~0U, 0) != 0) {
    constexpr long kHighestLikely = 1 << 16;
    const long end = std::min(sysconf(_SC_OPEN_MAX), kHighestLikely);
    for (int descriptor = kFirst; descriptor < end; ++descriptor) {
      close(descriptor);
    }
  }
}

void restart(const Invocation& invocation, const std::string& program) {
  std::vector<std::string> words{program};
  words.insert(words.end(), invocation.arguments.begin(), invocation.arguments.end());
  if (chdir(invocation.request.working_directory.c_str()) == 0) {
    execv(program.c_str(), argument_vector(words).data());
  }
  throw Failure(kCannotRestart, {program, cause(errno)});
}

// Closes `starting` once clients can connect. It ends with `_exit`, as workers may be in
// mid-compile.
[[noreturn]] void serve(const Invocation& invocation, const Territory& territory,
                        Descriptor starting) {
  std::optional<Daemon> daemon;
  Answer answer;
  try {
    daemon.emplace(invocation, territory.folders);
    for (const Claim& claim : territory.claims) {
      daemon->listen(claim.socket());
    }
    starting = Descriptor();
    // A working directory keeps its file system from being unmounted.
    std::filesystem::current_path("/");
    daemon->run();
  } catch (const std::exception& exception) {
    answer = failed_answer(exception, invocation.request);
  }
  finish_writes();
  territory.withdraw();
  try {
    if (daemon && !daemon->successor().empty()) {
      restart(invocation, daemon->successor());
    }
  } catch (const Failure& failure) {
    answer = failed_answer(failure, invocation.request);
  }
  _exit(client::deliver(answer, invocation.request.locale));
}

void leave_terminal(Descriptor log) {
  setsid();
  const Descriptor nothing(open("/dev/null", O_RDONLY | O_CLOEXEC));
  dup2(nothing.get(), STDIN_FILENO);
  dup2(log.get(), STDOUT_FILENO);
  dup2(log.get(), STDERR_FILENO);
}

Phrase detach(Invocation& invocation, Territory& territory, const Rendezvous& rendezvous) {
  const std::string root = territory.folders.front().path();
  const std::string log_path = rendezvous.log_path(root);
  Descriptor log(open(log_path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_APPEND | O_CLOEXEC,
                      S_IRUSR | S_IWUSR));
  if (!log) {
    throw Failure(kCannotWrite, {log_path, cause(errno)});
  }
  std::array<int, 2> ends{};
  const pid_t child = pipe2(ends.data(), O_CLOEXEC) == 0 ? fork() : -1;
  if (child < 0) {
    throw Failure(kCannotDetach, {cause(errno)});
  }
  if (child == 0) {
    close(ends[0]);
    leave_terminal(std::move(log));
    invocation.request.colour_out = invocation.request.colour_err = false;
    serve(invocation, territory, Descriptor(ends[1]));
  }
  close(ends[1]);
  territory.claims.clear();
  protocol::wait_readable(Descriptor(ends[0]).get(), kStartPatienceMilliseconds);
  std::optional<protocol::Connection> daemon = protocol::Connection::to(rendezvous, root);
  if (!daemon ||
      daemon->ask({.command = protocol::Command::Status}).outcome != protocol::Outcome::Answered) {
    throw Failure(kDidNotStart, {log_path});
  }
  return {kDetached, {std::to_string(child), log_path}};
}

}  // namespace

Answer start_watching(Invocation invocation) {
  const protocol::Request& request = invocation.request;
  const bool detaching = invocation.watch.detach;
  check_flags(request);
  if (detaching) {
    close_inherited_descriptors();
  }
  std::vector<SourceFolder> folders = folders_of(request);
  const Rendezvous rendezvous = open_rendezvous();
  Territory territory;
  Answer answer;
  try {
    for (SourceFolder& folder : folders) {
      std::variant<Claim, pid_t> claim = Claim::make(rendezvous, folder.path());
      if (const pid_t* holder = std::get_if<pid_t>(&claim)) {
        // Whoever detaches wants the folder watched, and it is.
        const Failure taken(kAlreadyWatched, {folder.path(), std::to_string(*holder)});
        if (!detaching) {
          throw Failure(taken);
        }
        answer.err += note_line(taken.phrase(), request.locale);
        continue;
      }
      territory.claims.push_back(std::get<Claim>(std::move(claim)));
      territory.folders.push_back(std::move(folder));
    }
    if (!detaching) {
      serve(invocation, territory, Descriptor());
    }
    if (!territory.folders.empty()) {
      answer.err += note_line(detach(invocation, territory, rendezvous), request.locale);
    }
  } catch (const Failure&) {
    territory.withdraw();
    throw;
  }
  return answer;
}

}  // namespace pasqal::daemon
