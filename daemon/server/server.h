#pragma once

#include <functional>
#include <list>
#include <memory>
#include <string>

#include "daemon/commands/compilations.h"
#include "daemon/support/loop.h"
#include "protocol/wire.h"

namespace pasqal::daemon {

class Server;

// One client, from its connection to its answer. Whoever prepares the answer shares in owning it,
// so the client may leave at any time.
class Session {
 public:
  // The last frame, already encoded. For the loop's thread alone; harmless if the client has left.
  void reply(std::string bytes);

  Tally& tally() { return tally_; }

 private:
  friend class Server;
  enum class Stage { Asking, Waiting, Reading, Closed };

  void send(std::string bytes, bool is_last);
  void close();

  Server* server_ = nullptr;
  uv_pipe_t pipe_{};
  std::shared_ptr<Session> until_closed_;
  Stage stage_ = Stage::Asking;
  int ticks_in_stage_ = 0;
  std::string received_;
  Tally tally_;
};

// Takes requests from sockets. No client can hold up another: nothing here waits, and one that
// stalls is dropped.
class Server {
 public:
  struct Handlers {
    std::function<void(protocol::Request, const std::shared_ptr<Session>&)> on_request;
    std::function<void(const std::shared_ptr<Session>&)> on_other_version;
  };

  Server(Loop& loop, Handlers handlers);

  // Takes a bound socket. Throws a `Failure`.
  void listen(int socket);

  bool has_clients() const;

 private:
  void accept(uv_stream_t* listener);
  void receive(const std::shared_ptr<Session>& session, std::string_view bytes);
  void tick();

  Loop& loop_;
  const Handlers handlers_;
  std::list<uv_pipe_t> listeners_;
  std::list<std::weak_ptr<Session>> sessions_;
  Timer ticker_;
};

}  // namespace pasqal::daemon
