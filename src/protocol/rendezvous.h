#pragma once

#include <sys/un.h>

#include <optional>
#include <string>
#include <string_view>

#include "protocol/descriptor.h"

namespace pasqal::protocol {

// Where one user's daemons keep their sockets, locks and logs, each named by a hash of the folder
// that it watches.
class Rendezvous {
 public:
  // `$XDG_RUNTIME_DIR/pasqal`, or `/tmp/pasqal-UID`.
  static std::string default_location();

  // Fails, with the cause in `errno`, unless `location` is a folder that only this user can enter.
  static std::optional<Rendezvous> open(std::string location);
  static std::optional<Rendezvous> create(std::string location);

  // `root` is a canonical path in all of these.
  std::string lock_path(std::string_view root) const { return path(root, ".lock"); }
  std::string log_path(std::string_view root) const { return path(root, ".log"); }
  std::string socket_path(std::string_view root) const { return path(root, ".sock"); }
  // Good for as long as this object lives, however long the socket's path is.
  sockaddr_un socket_address(std::string_view root) const;

  // Empty if nobody listens.
  Descriptor connect(std::string_view root) const;

 private:
  Rendezvous(std::string location, Descriptor folder);

  std::string path(std::string_view root, std::string_view suffix) const;

  std::string location_;
  Descriptor folder_;
};

// Tells one build of a program from another by the file's size and date. Empty if it is missing.
std::string build_of(const std::string& executable);

}  // namespace pasqal::protocol
