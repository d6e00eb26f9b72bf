#pragma once

#include <cstdint>

#include "daemon/commands/findings.h"
#include "daemon/marking/cases.h"
#include "daemon/marking/difference.h"

namespace pasqal::daemon::marking {

enum class Status { Passed, WrongOutput, CompileError, RunTimeError, StepLimit, Missing, NotRun };

struct Outcome {
  Status status = Status::NotRun;
  Findings findings = {};  // Why it did not compile or end, and what the machine warned of.
  Difference difference = {};
  std::uint64_t words = 0;
  std::uint64_t steps = 0;
};

// It writes no file and never throws. Several threads may call it at once.
Outcome run_case(const Case& test, const protocol::Request& request, std::uint64_t max_steps);

}  // namespace pasqal::daemon::marking
