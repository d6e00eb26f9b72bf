#include "daemon/commands/commands.h"

#include "daemon/support/failure.h"

namespace pasqal::daemon {
namespace {

constexpr Message kNotServed{"a daemon does not serve this request",
                             "un demonio no atiende esta petición"};

}  // namespace

protocol::Answer answer_request(const protocol::Request& request, Compilations& compilations,
                                Tally& tally) {
  using protocol::Command;
  try {
    if (request.paths.empty() || !request.working_directory.starts_with('/')) {
      throw Failure(kNotServed);
    }
    check_flags(request);
    switch (request.command) {
      case Command::Build:
      case Command::Check:
        return check_or_build(request, compilations, tally);
      case Command::Show:
        return show(request, compilations);
      default:
        throw Failure(kNotServed);
    }
  } catch (const std::exception& exception) {
    return failed_answer(exception, request);
  }
}

}  // namespace pasqal::daemon
