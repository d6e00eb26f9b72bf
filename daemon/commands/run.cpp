#include <fmt/core.h>
#include <unistd.h>

#include <functional>
#include <iostream>

#include "base/run_messages.h"
#include "daemon/commands/commands.h"
#include "daemon/commands/console.h"
#include "daemon/commands/findings.h"
#include "daemon/support/failure.h"

namespace pasqal::daemon {
namespace {

using protocol::Answer;
using protocol::ExitCode;

constexpr Message kCannotPrint{"cannot write the program's output: {0}",
                               "no se puede escribir la salida del programa: {0}"};

// One run, with all that is not the program's own output on standard error.
class Run {
 public:
  Run(const protocol::Request& request, const client::RunSettings& settings, const Source& source)
      : request_(request),
        settings_(settings),
        source_(source),
        style_(style_of(request, request.colour_err)) {}

  Answer of_source(Compilation& compilation) {
    const Findings findings = generate_code(compilation, source_);
    if (findings.rejects(request_)) {
      return refuse(findings);
    }
    // Whoever watches has just seen the warnings of the rebuild.
    if (!findings.diagnostics.empty() && settings_.watcher == 0) {
      std::clog << report::render_diagnostics(findings.view(), style_) << std::flush;
    }
    return execute(compilation.source(),
                   [&](const RunContext& context) { return compilation.run(context); });
  }

  Answer of_machine_code() {
    const SourceText text = read_machine_code(source_);
    if (request_.warnings_as_errors) {
      Findings findings{.name = source_.name};
      findings.add(source_.format->check(text), text);
      if (findings.rejects(request_)) {
        return refuse(findings);
      }
    }
    return execute(text,
                   [&](const RunContext& context) { return source_.format->run(text, context); });
  }

 private:
  Answer refuse(const Findings& findings) const {
    return {.exit = ExitCode::SourceErrors,
            .err = report::render_diagnostics(findings.view(), style_)};
  }

  Answer execute(const SourceText& text, const std::function<RunResult(const RunContext&)>& start) {
    Console console(isatty(STDOUT_FILENO) == 1 || settings_.trace || settings_.watcher != 0);
    std::istream input(&console);
    std::ostream output(&console);
    RunContext context{input, output, nullptr, settings_.max_steps, &console.interrupted()};
    if (settings_.trace) {
      // The trace is flushed before the program reads or writes, which keeps them in order.
      context.trace = &std::clog;
      output.tie(&std::clog);
      input.tie(&std::clog);
      if (isatty(STDIN_FILENO) == 1) {
        context.wait_for_key = [&] { console.wait_for_enter(); };
      }
    }
    context.warn = [&](const Diagnostic& warning) {
      output.flush();
      std::clog << report::render_diagnostic(source_.name, text, warning, style_) << std::flush;
    };
    RunResult result = start(context);
    std::clog.flush();
    output.flush();
    if (console.write_error() != 0) {
      throw Failure(kCannotPrint, {cause(console.write_error())});
    }
    // To a program that waited for input, Ctrl-C looked like the end of it.
    if (console.interrupted() && result.fault && result.fault->kind != &messages::kInterrupted) {
      result.fault = {&messages::kInterrupted, result.fault->span, {}, result.fault->related};
    }
    Answer answer = conclude(text, result);
    if (console.interrupted() && answer.exit == ExitCode::Success) {
      answer.exit = ExitCode::ProgramFailed;
    }
    return answer;
  }

  Answer conclude(const SourceText& text, const RunResult& result) const {
    if (!result.load_errors.empty()) {
      Findings findings{.name = source_.name};
      findings.add(result.load_errors, text);
      return refuse(findings);
    }
    Answer answer;
    if (result.fault) {
      answer.exit = ExitCode::ProgramFailed;
      answer.err = report::render_diagnostic(source_.name, text, *result.fault, style_);
    }
    if (settings_.stats) {
      answer.err += fmt::format("words: {}\nsteps: {}\n", result.words, result.steps);
    }
    return answer;
  }

  const protocol::Request& request_;
  const client::RunSettings& settings_;
  const Source& source_;
  const report::Style style_;
};

}  // namespace

Answer run_program(const protocol::Request& request, const client::RunSettings& settings) {
  check_flags(request);
  // This gives `std::clog` a buffer, without which a trace makes a system call for each word.
  std::ios::sync_with_stdio(false);
  const Source source = named_source(request, request.paths.front());
  Run run(request, settings, source);
  if (source.language == nullptr) {
    return run.of_machine_code();
  }
  Answer answer;
  use_cold(source, options_for(*source.language, request.options),
           [&](Compilation& compilation, const WrittenHook& /*on_written*/) {
             answer = run.of_source(compilation);
           });
  return answer;
}

}  // namespace pasqal::daemon
