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

// These two run programs, so they are never for a watching daemon.
protocol::Answer explore_source(const protocol::Request& request);
protocol::Answer test_programs(const client::Invocation& invocation, Tally& tally);

// Takes over this process's standard streams and Ctrl-C, so it is never for a watching daemon.
protocol::Answer run_program(const protocol::Request& request, const client::RunSettings& settings);

}  // namespace pasqal::daemon
