#pragma once

#include <exception>
#include <initializer_list>
#include <string>
#include <string_view>

#include "base/phrase.h"
#include "protocol/request.h"

namespace pasqal::daemon {

inline constexpr Message kNote{"note: {0}", "nota: {0}"};

// What keeps a command from doing its job, as opposed to a mistake in a source. It means exit 2.
class Failure : public std::exception {
 public:
  explicit Failure(const Message& message, std::initializer_list<Phrase> arguments = {})
      : phrase_(message, arguments) {}

  const Phrase& phrase() const { return phrase_; }
  const char* what() const noexcept override { return phrase_.in(Locale::English).c_str(); }

 private:
  Phrase phrase_;
};

// The meaning of an `errno`.
Phrase cause(int error);

// Any exception, as a message. `subject` names what was being worked on.
Phrase describe(const std::exception& exception, std::string_view subject);

// Whole lines, safe for a terminal whatever names they quote.
std::string error_line(const Phrase& phrase, Locale locale);
std::string note_line(const Phrase& phrase, Locale locale);

protocol::Answer failed_answer(const std::exception& exception, const protocol::Request& request);

// For work that reports its own failures. If it lacks the memory even for that, the rest goes on.
template <typename Work>
void run_contained(const Work& work) noexcept {
  try {
    work();
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch)
  }
}

}  // namespace pasqal::daemon
