#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <optional>
#include <string>
#include <string_view>

#include "client/command_line.h"
#include "client/remote.h"
#include "client/terminal.h"
#include "protocol/paths.h"
#include "protocol/rendezvous.h"

namespace pasqal::client {
namespace {

constexpr std::string_view kCompiler = "pasqald";
constexpr Message kNoCompiler{"cannot find `pasqald` beside `pasqal` or on PATH",
                              "no se encuentra `pasqald` junto a `pasqal` ni en el PATH"};
constexpr Message kCannotStart{"cannot start `{0}`: {1}", "no se puede iniciar `{0}`: {1}"};

// Beside this program, else on PATH. Empty if it is nowhere.
std::string find_compiler() {
  const std::string self = protocol::canonical_path("/proc/self/exe").value_or("/");
  std::string candidate = protocol::join_path(protocol::folder_of(self), kCompiler);
  const char* search_path = std::getenv("PATH");
  std::string_view folders = search_path == nullptr ? "" : search_path;
  while (access(candidate.c_str(), X_OK) != 0) {
    if (folders.empty()) {
      return {};
    }
    const std::string_view folder = folders.substr(0, folders.find(':'));
    folders.remove_prefix(std::min(folder.size() + 1, folders.size()));
    candidate = protocol::join_path(folder, kCompiler);
  }
  return candidate;
}

int run(Invocation invocation, char** argv) {
  const Locale locale = invocation.request.locale;
  std::string compiler = find_compiler();
  invocation.request.build = protocol::build_of(compiler);
  if (const std::optional<protocol::Answer> answer = ask_daemon(invocation)) {
    return deliver(*answer, locale);
  }
  if (compiler.empty()) {
    return deliver(trouble(kNoCompiler, locale), locale);
  }
  argv[0] = compiler.data();
  execv(compiler.c_str(), argv);
  return deliver(trouble(kCannotStart, locale, {compiler, std::strerror(errno)}), locale);
}

}  // namespace
}  // namespace pasqal::client

int main(int argc, char** argv) {
  using namespace pasqal;
  auto parsed = client::parse_command_line("pasqal", argc, argv);
  if (const auto* answer = std::get_if<protocol::Answer>(&parsed)) {
    return client::deliver(*answer, Locale::English);
  }
  return client::run(std::get<client::Invocation>(std::move(parsed)), argv);
}
