#include "protocol/descriptor.h"

#include <poll.h>
#include <unistd.h>

#include <cerrno>

namespace pasqal::protocol {

Descriptor::~Descriptor() {
  if (number_ >= 0) {
    const int earlier_failure = errno;
    close(number_);
    errno = earlier_failure;
  }
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno == EAGAIN) {
      // Whoever shares the pipe or the terminal has made it non-blocking.
      pollfd wanted{descriptor, POLLOUT, 0};
      poll(&wanted, 1, -1);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

bool wait_readable(int descriptor, int milliseconds) {
  pollfd wanted{descriptor, POLLIN, 0};
  int ready = 0;
  do {
    ready = poll(&wanted, 1, milliseconds);
  } while (ready < 0 && errno == EINTR);
  return ready > 0;
}

}  // namespace pasqal::protocol
