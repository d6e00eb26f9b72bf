#include <stdexcept>
#include <string>

#include "base/run_messages.h"
#include "ens2001/machine/run_messages.h"
#include "ens2001/machine/simulator.h"

namespace pasqal::ens2001 {
namespace {

Diagnostic cause_of(const Stop& stop) {
  switch (stop.reason) {
    case StopReason::DivisionByZero:
      return {&messages::kDivisionByZero};
    case StopReason::ProductDefect:
      return {&messages::kProductDefect};
    case StopReason::BadInstruction:
      return {&messages::kBadInstruction,
              {},
              {std::to_string(stop.pc), std::to_string(stop.memory[stop.pc])}};
    case StopReason::EndOfMemory:
      return {&messages::kEndOfMemory};
    case StopReason::StringPastEnd:
      return {&messages::kStringPastEnd};
    case StopReason::OutputFailed:
      return {&messages::kOutputFailed};
    case StopReason::StackOverflow:
      return {&pasqal::messages::kStackOverflow};
    case StopReason::StepLimit:
      return {&pasqal::messages::kStepLimit, {}, {std::to_string(stop.steps)}};
    case StopReason::Interrupted:
      return {&pasqal::messages::kInterrupted};
    case StopReason::Halted:
      break;
  }
  throw std::invalid_argument("a run that halted has no fault");
}

}  // namespace

Diagnostic describe_fault(const Stop& stop, const Locator& locate) {
  const Phrase called_here = Message{"called from here", "llamada desde aquí"};
  Diagnostic fault = cause_of(stop);
  fault.span = locate(stop.pc);
  for (const Word call : stop.calls) {
    fault.related.push_back({locate(call), called_here});
  }
  return fault;
}

}  // namespace pasqal::ens2001
