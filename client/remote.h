#pragma once

#include <optional>

#include "client/command_line.h"
#include "protocol/request.h"

namespace pasqal::client {

// The answer of the daemon that watches the first path. Nothing if the command needs a process of
// its own, or if no daemon can answer one that can do without; `status` and `stop` cannot.
std::optional<protocol::Answer> ask_daemon(const Invocation& invocation);

}  // namespace pasqal::client
