#include "daemon/support/failure.h"

#include <array>
#include <cerrno>
#include <new>
#include <system_error>
#include <utility>

#include "base/unicode.h"

namespace pasqal::daemon {
namespace {

constexpr Message kOutOfMemory{"there is not enough memory for `{0}`",
                               "no hay memoria suficiente para `{0}`"};
constexpr Message kInternal{"internal error on `{0}`: {1}", "error interno en `{0}`: {1}"};

// The C library has Spanish only where its locales are installed, and for a whole process at once.
constexpr std::array<std::pair<int, Message>, 14> kCauses{{
    {ENOENT, {"no such file or folder", "no existe el fichero o la carpeta"}},
    {EACCES, {"permission denied", "permiso denegado"}},
    {EPERM, {"operation not permitted", "operación no permitida"}},
    {ENOTDIR, {"not a folder", "no es una carpeta"}},
    {EISDIR, {"it is a folder", "es una carpeta"}},
    {EEXIST, {"something else has that name", "ya hay otra cosa con ese nombre"}},
    {ENOSPC, {"the disk is full", "el disco está lleno"}},
    {EDQUOT, {"the disk quota is used up", "se ha agotado la cuota de disco"}},
    {EFBIG, {"the file is too large", "el fichero es demasiado grande"}},
    {EROFS, {"the file system is read-only", "el sistema de ficheros es de solo lectura"}},
    {ELOOP, {"its symbolic links form a loop", "sus enlaces simbólicos forman un ciclo"}},
    {ENAMETOOLONG, {"the path is too long", "la ruta es demasiado larga"}},
    {EMFILE, {"too many files are open", "hay demasiados ficheros abiertos"}},
    {EIO, {"input/output error", "error de entrada/salida"}},
}};

}  // namespace

Phrase cause(int error) {
  for (const auto& [known, message] : kCauses) {
    if (known == error) {
      return message;
    }
  }
  return std::generic_category().message(error);
}

Phrase describe(const std::exception& exception, std::string_view subject) {
  if (const auto* failure = dynamic_cast<const Failure*>(&exception)) {
    return failure->phrase();
  }
  if (dynamic_cast<const std::bad_alloc*>(&exception) != nullptr) {
    return {kOutOfMemory, {subject}};
  }
  return {kInternal, {subject, exception.what()}};
}

std::string error_line(const Phrase& phrase, Locale locale) {
  return "error: " + printable(phrase.in(locale)) + '\n';
}

std::string note_line(const Phrase& phrase, Locale locale) {
  return printable(Phrase(kNote, {phrase}).in(locale)) + '\n';
}

protocol::Answer failed_answer(const std::exception& exception, const protocol::Request& request) {
  const std::string subject = request.paths.empty() ? "" : request.paths.front();
  return {.exit = protocol::ExitCode::Trouble,
          .err = error_line(describe(exception, subject), request.locale)};
}

}  // namespace pasqal::daemon
