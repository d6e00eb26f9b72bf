#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "base/phrase.h"
#include "protocol/request.h"

namespace pasqal::client {

// One that understands escape sequences.
bool is_terminal(int descriptor);

using Words = std::initializer_list<std::string_view>;

// Fills in `{0}` to `{9}`, as `Phrase` does with a library that the client does not carry.
std::string fill(const Message& message, Locale locale, Words arguments = {});

// The answer of a command that could not do its job.
protocol::Answer trouble(const Message& message, Locale locale, Words arguments = {});

// Prints an answer and gives the exit status, which tells of a failure to print too.
int deliver(const protocol::Answer& answer, Locale locale);

inline constexpr std::string_view kEraseLine = "\r\x1b[K";

// The count of files done, over what the terminal's current line holds.
std::string progress_text(protocol::Progress progress, Locale locale);

// A count of files that rewrites itself on standard error, if that is a terminal.
class ProgressLine {
 public:
  explicit ProgressLine(Locale locale) : locale_(locale) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { erase(); }

  void show(protocol::Progress progress);
  void erase();

 private:
  Locale locale_;
  bool visible_ = false;
};

}  // namespace pasqal::client
