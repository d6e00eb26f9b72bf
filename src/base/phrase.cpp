#include "base/phrase.h"

#include <fmt/args.h>
#include <fmt/format.h>

#include <utility>

namespace pasqal {
namespace {

std::string fill(std::string_view pattern, std::span<const Phrase> arguments, Locale locale) {
  fmt::dynamic_format_arg_store<fmt::format_context> store;
  for (const Phrase& argument : arguments) {
    store.push_back(std::string_view(argument.in(locale)));
  }
  return fmt::vformat(pattern, store);
}

}  // namespace

Phrase::Phrase(std::string text) : english_(text), spanish_(std::move(text)) {}

Phrase::Phrase(const Message& message, std::span<const Phrase> arguments)
    : english_(fill(message.english, arguments, Locale::English)),
      spanish_(fill(message.spanish, arguments, Locale::Spanish)) {}

}  // namespace pasqal
