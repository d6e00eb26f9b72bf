#pragma once

#include "client/command_line.h"
#include "protocol/request.h"

namespace pasqal::daemon {

// Claims the folders and becomes their daemon, never to return. With `--detach` a child does that,
// and this returns once it answers. The caller must be the only thread. Throws a `Failure`.
protocol::Answer start_watching(client::Invocation invocation);

}  // namespace pasqal::daemon
