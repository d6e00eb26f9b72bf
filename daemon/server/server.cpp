#include "daemon/server/server.h"

#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <utility>

#include "daemon/support/failure.h"

namespace pasqal::daemon {
namespace {

constexpr Milliseconds kTick(100);
// How long a client may take to send its request, or to read its answer.
constexpr int kPatienceTicks = std::chrono::seconds(30) / kTick;

constexpr Message kCannotListen{"cannot listen for requests: {0}",
                                "no se pueden atender peticiones: {0}"};

struct Write {
  std::string bytes;
  bool is_last;
  uv_write_t request = {};
};

// The folder of the socket keeps other users out already; this holds even if that is opened up.
bool is_from_this_user(uv_pipe_t& pipe) {
  int socket = -1;
  uv_fileno(as_handle(&pipe), &socket);
  ucred peer{};
  socklen_t size = sizeof peer;
  return getsockopt(socket, SOL_SOCKET, SO_PEERCRED, &peer, &size) == 0 && peer.uid == geteuid();
}

// Each read is consumed before the next one starts.
void lend_buffer(uv_handle_t* /*handle*/, std::size_t /*suggested*/, uv_buf_t* buffer) {
  static std::array<char, std::size_t{64} << 10> shared;
  *buffer = uv_buf_init(shared.data(), shared.size());
}

}  // namespace

void Session::reply(std::string bytes) {
  if (stage_ == Stage::Waiting) {
    stage_ = Stage::Reading;
    ticks_in_stage_ = 0;
    send(std::move(bytes), true);
  }
}

void Session::send(std::string bytes, bool is_last) {
  auto* write = new Write{std::move(bytes), is_last};
  write->request.data = write;
  const uv_buf_t buffer{write->bytes.data(), write->bytes.size()};
  const auto on_written = [](uv_write_t* request, int result) {
    const std::unique_ptr<Write> finished(static_cast<Write*>(request->data));
    if (result < 0 || finished->is_last) {
      static_cast<Session*>(request->handle->data)->close();
    }
  };
  if (uv_write(&write->request, as_stream(&pipe_), &buffer, 1, on_written) < 0) {
    delete write;
    close();
  }
}

void Session::close() {
  if (std::exchange(stage_, Stage::Closed) == Stage::Closed) {
    return;
  }
  tally_.abandoned = true;
  uv_close(as_handle(&pipe_), [](uv_handle_t* handle) {
    const std::shared_ptr<Session> last =
        std::move(static_cast<Session*>(handle->data)->until_closed_);
  });
}

Server::Server(Loop& loop, Handlers handlers)
    : loop_(loop), handlers_(std::move(handlers)), ticker_(loop, [this] { tick(); }) {}

void Server::listen(int socket) {
  uv_pipe_t& listener = listeners_.emplace_back();
  listener.data = this;
  uv_pipe_init(loop_.get(), &listener, 0);
  const auto on_connection = [](uv_stream_t* stream, int result) {
    if (result == 0) {
      run_contained([&] { static_cast<Server*>(stream->data)->accept(stream); });
    }
  };
  int result = uv_pipe_open(&listener, socket);
  if (result == 0) {
    result = uv_listen(as_stream(&listener), SOMAXCONN, on_connection);
  }
  if (result < 0) {
    throw Failure(kCannotListen, {cause(-result)});
  }
}

bool Server::has_clients() const {
  return std::any_of(sessions_.begin(), sessions_.end(),
                     [](const auto& session) { return !session.expired(); });
}

void Server::accept(uv_stream_t* listener) {
  const auto session = std::make_shared<Session>();
  sessions_.push_back(session);
  ticker_.ring_within(kTick);
  session->server_ = this;
  session->until_closed_ = session;
  uv_pipe_t& pipe = session->pipe_;
  pipe.data = session.get();
  uv_pipe_init(loop_.get(), &pipe, 0);

  const auto on_read = [](uv_stream_t* stream, ssize_t length, const uv_buf_t* buffer) {
    Session& reader = *static_cast<Session*>(stream->data);
    if (length < 0) {
      reader.close();
      return;
    }
    const std::string_view bytes(buffer->base, static_cast<std::size_t>(length));
    try {
      reader.server_->receive(reader.until_closed_, bytes);
    } catch (const std::exception&) {
      reader.close();
    }
  };
  if (uv_accept(listener, as_stream(&pipe)) < 0 || !is_from_this_user(pipe) ||
      uv_read_start(as_stream(&pipe), lend_buffer, on_read) < 0) {
    session->close();
  }
}

void Server::receive(const std::shared_ptr<Session>& session, std::string_view bytes) {
  using protocol::Decoding;
  if (session->stage_ != Session::Stage::Asking) {
    return;
  }
  session->received_ += bytes;
  protocol::Decoded decoded = protocol::decode(session->received_);
  if (decoded.result == Decoding::Incomplete &&
      session->received_.size() <= protocol::kMaxRequestBytes) {
    return;
  }
  session->received_ = std::string();
  session->stage_ = Session::Stage::Waiting;
  auto* request = std::get_if<protocol::Request>(&decoded.frame);
  if (decoded.result == Decoding::Complete && request != nullptr) {
    handlers_.on_request(std::move(*request), session);
  } else if (decoded.result == Decoding::OtherVersion) {
    handlers_.on_other_version(session);
  } else {
    session->close();
  }
}

void Server::tick() {
  std::erase_if(sessions_, [](const auto& session) { return session.expired(); });
  if (!sessions_.empty()) {
    ticker_.restart(kTick);
  }
  for (const std::weak_ptr<Session>& reference : sessions_) {
    const std::shared_ptr<Session> session = reference.lock();
    if (session == nullptr) {
      continue;
    }
    if (session->stage_ != Session::Stage::Waiting) {
      if (++session->ticks_in_stage_ > kPatienceTicks) {
        session->close();
      }
    } else if (uv_stream_get_write_queue_size(as_stream(&session->pipe_)) == 0) {
      const Tally& tally = session->tally_;
      session->send(protocol::encode(protocol::Progress{tally.done, tally.total}), false);
    }
  }
}

}  // namespace pasqal::daemon
