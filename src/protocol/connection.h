#pragma once

#include <sys/types.h>

#include <functional>
#include <optional>
#include <string>

#include "protocol/descriptor.h"
#include "protocol/rendezvous.h"
#include "protocol/request.h"

namespace pasqal::protocol {

enum class Outcome { Answered, OtherVersion, Restarting, Silent, Gone };

struct Reply {
  Outcome outcome = Outcome::Gone;
  Answer answer = {};
};

// A client's end of the socket. It serves for one request.
class Connection {
 public:
  // To the daemon that watches exactly `root`.
  static std::optional<Connection> to(const Rendezvous& rendezvous, std::string root);
  // To the daemon of the nearest watched folder around an absolute path, which need not exist.
  static std::optional<Connection> around(const Rendezvous& rendezvous, std::string_view path);

  const std::string& root() const { return root_; }
  pid_t pid() const { return pid_; }

  Reply ask(const Request& request, const std::function<void(Progress)>& on_progress = {});

  // Ends the daemon and waits until it is gone. It takes signals alone, so it works on a daemon of
  // any version and on one that is stuck.
  bool stop_daemon();

 private:
  Connection(Descriptor socket, std::string root);

  bool send(std::string_view bytes);

  Descriptor socket_;
  std::string root_;
  pid_t pid_ = 0;
};

}  // namespace pasqal::protocol
