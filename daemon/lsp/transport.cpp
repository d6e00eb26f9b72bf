#include "daemon/lsp/transport.h"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>

#include "base/unicode.h"
#include "protocol/descriptor.h"

namespace pasqal::lsp {
namespace {

constexpr std::size_t kChunkBytes = std::size_t{64} << 10;
constexpr std::size_t kLongestHeaderLine = 1024;
constexpr std::string_view kBlanks = " \t\r";

// The field need not start the line: the rest of a miscounted body may come before it.
std::optional<std::uint64_t> content_length(std::string_view line) {
  constexpr std::string_view kField = "content-length:";
  const std::size_t field = lower_case(line).rfind(kField);
  if (field == std::string::npos) {
    return std::nullopt;
  }
  line.remove_prefix(std::min(line.find_first_not_of(kBlanks, field + kField.size()), line.size()));
  std::uint64_t length = 0;
  const auto result = std::from_chars(line.data(), line.data() + line.size(), length);
  return result.ec == std::errc() ? std::optional(length) : std::nullopt;
}

}  // namespace

bool Transport::fill() {
  buffer_.erase(0, consumed_);
  consumed_ = 0;
  std::array<char, kChunkBytes> chunk;
  while (true) {
    const ssize_t count = read(input_, chunk.data(), chunk.size());
    if (count >= 0) {
      buffer_.append(chunk.data(), count);
      return count > 0;
    }
    if (errno != EINTR && errno != EAGAIN) {
      return false;
    }
    protocol::wait_readable(input_, -1);
  }
}

// Of an overlong line, the end alone.
std::optional<std::string> Transport::read_line() {
  while (unread().find('\n') == std::string_view::npos) {
    consumed_ += unread().size() - std::min(unread().size(), kLongestHeaderLine);
    if (!fill()) {
      return std::nullopt;
    }
  }
  std::string line(unread().substr(0, unread().find('\n')));
  consumed_ += line.size() + 1;
  return line;
}

std::optional<std::uint64_t> Transport::read_header() {
  std::optional<std::uint64_t> length;
  while (const std::optional<std::string> line = read_line()) {
    if (length && line->find_first_not_of(kBlanks) == std::string::npos) {
      return length;
    }
    if (const std::optional<std::uint64_t> stated = content_length(*line)) {
      length = stated;
    }
  }
  return std::nullopt;
}

std::optional<Transport::Incoming> Transport::receive() {
  const std::optional<std::uint64_t> length = output_closed_ ? std::nullopt : read_header();
  if (!length) {
    return std::nullopt;
  }
  Incoming incoming{.too_large = *length > kMaxMessageBytes};
  for (std::uint64_t left = *length; left > 0;) {
    if (unread().empty() && !fill()) {
      return std::nullopt;
    }
    const std::string_view piece = unread().substr(0, left);
    if (!incoming.too_large) {
      incoming.body += piece;
    }
    consumed_ += piece.size();
    left -= piece.size();
  }
  return incoming;
}

bool Transport::has_input() const {
  // Some clients end a body with a line break that they do not count.
  return unread().find_first_not_of("\r\n") != std::string_view::npos ||
         protocol::wait_readable(input_, 0);
}

void Transport::send(std::string_view body) {
  std::string frame = "Content-Length: " + std::to_string(body.size()) + "\r\n\r\n";
  frame += body;
  output_closed_ = output_closed_ || !protocol::write_all(output_, frame);
}

}  // namespace pasqal::lsp
