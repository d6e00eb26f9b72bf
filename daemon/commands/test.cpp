#include <vector>

#include "daemon/commands/commands.h"
#include "daemon/marking/scoresheet.h"
#include "daemon/support/failure.h"
#include "daemon/support/threads.h"

namespace pasqal::daemon {
namespace {

using protocol::ExitCode;

constexpr std::uint64_t kDefaultMaxSteps = 100'000'000;

constexpr Message kNoTests{
    "no test was found: a test is a program with its output beside it in `NAME.expected`",
    "no se ha encontrado ninguna prueba: una prueba es un programa con su salida al lado, en "
    "`NOMBRE.expected`"};
constexpr Message kUnused{"there is no program for `{0}`", "no hay ningún programa para `{0}`"};

}  // namespace

protocol::Answer test_programs(const client::Invocation& invocation, Tally& tally) {
  const protocol::Request& request = invocation.request;
  check_flags(request);
  const marking::Suite suite = marking::find_cases(request, invocation.test);
  const std::uint64_t max_steps = invocation.run.max_steps.value_or(kDefaultMaxSteps);

  std::vector<marking::Outcome> outcomes(suite.cases.size());
  tally.total = static_cast<std::uint32_t>(outcomes.size());
  parallel_for(outcomes.size(), [&](std::size_t index) {
    outcomes[index] = marking::run_case(suite.cases[index], request, max_steps);
    ++tally.done;
    tally.on_step();
  });

  protocol::Answer answer{.out = marking::render_scoresheet(suite, outcomes, request)};
  std::vector<Phrase> problems = suite.problems;
  for (const marking::Outcome& outcome : outcomes) {
    const std::vector<Phrase>& own = outcome.findings.problems;
    problems.insert(problems.end(), own.begin(), own.end());
    if (outcome.status != marking::Status::Passed) {
      answer.exit = ExitCode::SourceErrors;
    }
  }
  if (outcomes.empty() && problems.empty()) {
    problems.emplace_back(kNoTests);
  }
  for (const std::string& name : suite.unused) {
    answer.err += note_line({kUnused, {name}}, request.locale);
  }
  for (const Phrase& problem : problems) {
    answer.err += error_line(problem, request.locale);
    answer.exit = ExitCode::Trouble;
  }
  return answer;
}

}  // namespace pasqal::daemon
