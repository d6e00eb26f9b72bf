#pragma once

#include <string_view>
#include <utility>

namespace pasqal::protocol {

// Owns a file descriptor, or holds the -1 of the call that failed to make one.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(other.release()) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  explicit operator bool() const { return number_ >= 0; }
  int get() const { return number_; }
  int release() { return std::exchange(number_, -1); }

 private:
  int number_ = -1;
};

// On failure `errno` has the cause.
bool write_all(int descriptor, std::string_view bytes);

// False if there is still nothing to read, nor an end, after that long.
bool wait_readable(int descriptor, int milliseconds);

}  // namespace pasqal::protocol
