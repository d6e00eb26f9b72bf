#include "client/remote.h"

#include <unistd.h>

#include <string>

#include "client/terminal.h"
#include "protocol/connection.h"
#include "protocol/paths.h"
#include "protocol/rendezvous.h"

namespace pasqal::client {
namespace {

using protocol::Answer;
using protocol::Command;
using protocol::Connection;
using protocol::Outcome;

constexpr Message kNoDaemon{"no daemon watches `{0}`; start one with `pasqald watch DIR`",
                            "ningún demonio vigila `{0}`; inicia uno con `pasqald watch CARPETA`"};
constexpr Message kOtherVersion{
    "the daemon that watches `{0}` (pid {1}) is another version; end it with `pasqal stop`",
    "el demonio que vigila `{0}` (pid {1}) es de otra versión; termínalo con `pasqal stop`"};
constexpr Message kSilent{
    "the daemon that watches `{0}` (pid {1}) does not answer; end it with `pasqal stop`",
    "el demonio que vigila `{0}` (pid {1}) no responde; termínalo con `pasqal stop`"};
constexpr Message kGone{
    "the daemon that watched `{0}` (pid {1}) left without answering; if detached, its log is `{2}`",
    "el demonio que vigilaba `{0}` (pid {1}) se fue sin responder; si estaba en segundo plano, su "
    "registro es `{2}`"};
constexpr Message kCannotStop{"cannot end the daemon that watches `{0}` (pid {1})",
                              "no se puede terminar el demonio que vigila `{0}` (pid {1})"};
constexpr Message kNote{"note: {0}\n", "nota: {0}\n"};

bool is_about_the_daemon(Command command) {
  return command == Command::Status || command == Command::Stop;
}

// `/dev/stdout` and its like mean something else in another process.
bool depends_on_this_process(const protocol::Request& request) {
  const auto is_special = [](const std::string& path) {
    return path.starts_with("/dev/") || path.starts_with("/proc/");
  };
  return (is_special(request.output) && !request.output.starts_with("/dev/shm/")) ||
         request.working_directory.starts_with("/proc/");
}

bool is_for_a_daemon(const Invocation& invocation) {
  const Command command = invocation.request.command;
  const bool compiles =
      command == Command::Build || command == Command::Check || command == Command::Show;
  return is_about_the_daemon(command) ||
         (compiles && !invocation.no_daemon && !depends_on_this_process(invocation.request));
}

const Message& describe(Outcome failure) {
  if (failure == Outcome::OtherVersion) {
    return kOtherVersion;
  }
  return failure == Outcome::Silent ? kSilent : kGone;
}

}  // namespace

std::optional<Answer> ask_daemon(const Invocation& invocation) {
  if (!is_for_a_daemon(invocation)) {
    return std::nullopt;
  }
  const protocol::Request& request = invocation.request;
  const Locale locale = request.locale;
  const std::string& path = request.paths.front();
  const auto rendezvous = protocol::Rendezvous::open(protocol::Rendezvous::default_location());
  std::optional<Connection> daemon;
  if (rendezvous) {
    daemon = Connection::around(*rendezvous, protocol::join_path(request.working_directory, path));
  }
  if (!daemon) {
    return is_about_the_daemon(request.command) ? std::optional(trouble(kNoDaemon, locale, {path}))
                                                : std::nullopt;
  }

  const std::string pid = std::to_string(daemon->pid());
  if (request.command == Command::Stop) {
    return daemon->stop_daemon() ? Answer() : trouble(kCannotStop, locale, {daemon->root(), pid});
  }
  ProgressLine line(locale);
  protocol::Reply reply = daemon->ask(request, [&](protocol::Progress count) { line.show(count); });
  line.erase();
  if (reply.outcome == Outcome::Answered) {
    return std::move(reply.answer);
  }
  if (reply.outcome == Outcome::Restarting && !is_about_the_daemon(request.command)) {
    return std::nullopt;
  }
  const std::string log = rendezvous->log_path(daemon->root());
  const Words details{daemon->root(), pid, log};
  if (is_about_the_daemon(request.command)) {
    return trouble(describe(reply.outcome), locale, details);
  }
  const std::string why = fill(describe(reply.outcome), locale, details);
  protocol::write_all(STDERR_FILENO, fill(kNote, locale, {why}));
  return std::nullopt;
}

}  // namespace pasqal::client
