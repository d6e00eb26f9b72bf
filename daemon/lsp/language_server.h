#pragma once

#include "client/command_line.h"
#include "protocol/request.h"

namespace pasqal::lsp {

// Serves an editor on standard input and output until it leaves. The calling thread needs
// `kCompileStackBytes`.
//
// Messages are handled in order, so an answer reflects exactly the edits sent before its request.
// Diagnostics wait until no message does, which spares the compiles of a burst of edits.
protocol::Answer serve_editor(const client::Invocation& invocation);

}  // namespace pasqal::lsp
