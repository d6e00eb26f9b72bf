#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace pasqal::lsp {

// Room for the largest source, with its line ends and quotes escaped.
inline constexpr std::size_t kMaxMessageBytes = std::size_t{64} << 20;

// Messages behind `Content-Length` headers, over two descriptors that it does not own.
class Transport {
 public:
  struct Incoming {
    std::string body;
    bool too_large = false;  // The body was read and dropped.
  };

  Transport(int input, int output) : input_(input), output_(output) {}

  // Skips whatever comes before a header. Nothing once either side is closed.
  std::optional<Incoming> receive();
  // Whether the client has sent more already.
  bool has_input() const;

  void send(std::string_view body);

 private:
  std::string_view unread() const { return std::string_view(buffer_).substr(consumed_); }
  bool fill();
  std::optional<std::string> read_line();
  std::optional<std::uint64_t> read_header();

  int input_;
  int output_;
  std::string buffer_;
  std::size_t consumed_ = 0;
  bool output_closed_ = false;
};

}  // namespace pasqal::lsp
