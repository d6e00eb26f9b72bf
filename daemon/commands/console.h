#pragma once

#include <array>
#include <atomic>
#include <streambuf>
#include <string>

namespace pasqal::daemon {

// Standard input and output for a running program. Unlike those of the C++ library, a wait for
// input ends on Ctrl-C. There is one at most, made by the thread that runs the program.
class Console : public std::streambuf {
 public:
  // `flush_each_line` is for output that somebody follows as it comes.
  explicit Console(bool flush_each_line);

  // Call before any other thread starts, so that the signal can only reach the program's.
  static void hold_interrupts();

  // Takes a line from the terminal, and leaves alone what the program has yet to read.
  void wait_for_enter();

  const std::atomic<bool>& interrupted() const;
  // The `errno` of the write that failed, or 0.
  int write_error() const { return write_error_; }

 protected:
  int_type underflow() override;
  int_type overflow(int_type character) override;
  std::streamsize xsputn(const char* text, std::streamsize length) override;
  int sync() override;

 private:
  bool flush_each_line_;
  int write_error_ = 0;
  std::string unwritten_;
  std::array<char, 4096> input_{};
};

}  // namespace pasqal::daemon
