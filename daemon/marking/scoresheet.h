#pragma once

#include <span>
#include <string>

#include "daemon/marking/cases.h"
#include "daemon/marking/outcome.h"

namespace pasqal::daemon::marking {

// In the request's format. `outcomes` are those of the suite's cases, in order.
std::string render_scoresheet(const Suite& suite, std::span<const Outcome> outcomes,
                              const protocol::Request& request);

}  // namespace pasqal::daemon::marking
