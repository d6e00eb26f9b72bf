#pragma once

#include <sys/types.h>

#include <string>
#include <variant>

#include "protocol/descriptor.h"
#include "protocol/rendezvous.h"

namespace pasqal::daemon {

// The right to watch a folder: a lock, which the kernel frees however its holder ends, and the
// socket that only the lock's holder may replace.
class Claim {
 public:
  // Gives the pid of the daemon that has the folder, if one does. Throws a `Failure`.
  static std::variant<Claim, pid_t> make(const protocol::Rendezvous& rendezvous,
                                         const std::string& root);

  // Bound, but not listening: clients take whoever calls `listen` for the daemon.
  int socket() const { return socket_.get(); }

  // Removes both files. No destructor does, since a process that detaches has two copies of this.
  void withdraw() const;

 private:
  Claim(const protocol::Rendezvous& rendezvous, const std::string& root, protocol::Descriptor lock);

  std::string lock_path_;
  std::string socket_path_;
  protocol::Descriptor lock_;
  protocol::Descriptor socket_;
};

}  // namespace pasqal::daemon
