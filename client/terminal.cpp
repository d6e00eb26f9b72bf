#include "client/terminal.h"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <utility>

#include "protocol/descriptor.h"

namespace pasqal::client {
namespace {

constexpr Message kProgress{"compiling: {0} of {1} files", "compilando: {0} de {1} ficheros"};
constexpr Message kCannotPrint{"cannot write to standard output: {0}",
                               "no se puede escribir en la salida estándar: {0}"};

}  // namespace

bool is_terminal(int descriptor) {
  const char* type = std::getenv("TERM");
  return isatty(descriptor) == 1 && (type == nullptr || std::string_view(type) != "dumb");
}

std::string fill(const Message& message, Locale locale, Words arguments) {
  std::string_view rest = locale == Locale::English ? message.english : message.spanish;
  std::string text;
  for (std::size_t brace = rest.find('{'); brace != std::string_view::npos;
       brace = rest.find('{')) {
    text += rest.substr(0, brace);
    for (const char byte : std::data(arguments)[rest[brace + 1] - '0']) {
      text += static_cast<unsigned char>(byte) < ' ' ? '?' : byte;
    }
    rest.remove_prefix(rest.find('}') + 1);
  }
  return text.append(rest);
}

protocol::Answer trouble(const Message& message, Locale locale, Words arguments) {
  return {.exit = protocol::ExitCode::Trouble,
          .err = "error: " + fill(message, locale, arguments) + '\n'};
}

int deliver(const protocol::Answer& answer, Locale locale) {
  protocol::write_all(STDERR_FILENO, answer.err);
  if (!protocol::write_all(STDOUT_FILENO, answer.out)) {
    return deliver(trouble(kCannotPrint, locale, {std::strerror(errno)}), locale);
  }
  return static_cast<int>(answer.exit);
}

std::string progress_text(protocol::Progress progress, Locale locale) {
  return std::string(kEraseLine) +
         fill(kProgress, locale, {std::to_string(progress.done), std::to_string(progress.total)});
}

void ProgressLine::show(protocol::Progress progress) {
  if (progress.total < 2 || !is_terminal(STDERR_FILENO)) {
    return;
  }
  protocol::write_all(STDERR_FILENO, progress_text(progress, locale_));
  visible_ = true;
}

void ProgressLine::erase() {
  if (std::exchange(visible_, false)) {
    protocol::write_all(STDERR_FILENO, kEraseLine);
  }
}

}  // namespace pasqal::client
