#pragma once

#include <span>
#include <string>
#include <string_view>

namespace pasqal {

enum class Locale { English, Spanish };

// Fixed text in both languages. `{0}`, `{1}`... stand for arguments, and `{{` for a brace.
struct Message {
  std::string_view english;
  std::string_view spanish;
};

// Finished text in both languages, so that a cached result serves a client in either.
class Phrase {
 public:
  Phrase() = default;
  // Text that reads the same in both languages: a name, a number, a piece of code.
  Phrase(std::string text);
  Phrase(std::string_view text) : Phrase(std::string(text)) {}
  Phrase(const char* text) : Phrase(std::string(text)) {}
  Phrase(const Message& message, std::span<const Phrase> arguments = {});
  Phrase(const Message& message, std::initializer_list<Phrase> arguments)
      : Phrase(message, std::span(arguments.begin(), arguments.size())) {}

  const std::string& in(Locale locale) const {
    return locale == Locale::English ? english_ : spanish_;
  }
  bool empty() const { return english_.empty(); }

  bool operator==(const Phrase&) const = default;

 private:
  std::string english_;
  std::string spanish_;
};

}  // namespace pasqal
