#pragma once

#include "client/command_line.h"
#include "daemon/commands/compilations.h"
#include "protocol/request.h"

// Each command throws a `Failure` if it cannot do its job at all.
namespace pasqal::daemon {

// Any command that a watching daemon serves as well as a fresh process does. It never throws.
protocol::Answer answer_request(const protocol::Request& request, Compilations& compilations,
                                Tally& tally);

protocol::Answer check_or_build(const protocol::Request& request, Compilations& compilations,
                                Tally& tally);
protocol::Answer show(const protocol::Request& request, Compilations& compilations);
protocol::Answer explain(const protocol::Request& request);

// Takes over this process's standard streams and Ctrl-C, so it is never for a watching daemon.
protocol::Answer run_program(const protocol::Request& request, const client::RunSettings& settings);

}  // namespace pasqal::daemon
