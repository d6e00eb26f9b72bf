#include "daemon/watch/runner.h"

#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdint>
#include <utility>

#include "daemon/support/failure.h"
#include "daemon/support/process.h"

namespace pasqal::daemon {
namespace {

constexpr Message kCannotRun{"cannot run `{0}`: {1}", "no se puede ejecutar `{0}`: {1}"};

// As a shell reports a death by signal.
constexpr int kSignalExitBase = 128;

}  // namespace

struct Runner::Child {
  Runner& runner;
  Source source;
  uv_process_t process = {};

  static void on_exit(uv_process_t* process, std::int64_t status, int signal) {
    Child& child = *static_cast<Child*>(process->data);
    if (child.runner.current_ == &child) {
      child.runner.current_ = nullptr;
      const int code = signal != 0 ? kSignalExitBase + signal : static_cast<int>(status);
      run_contained([&] { child.runner.journal_.program_ended(child.source, code); });
    }
    child.close();
  }

  void close() {
    uv_close(as_handle(&process),
             [](uv_handle_t* handle) { delete static_cast<Child*>(handle->data); });
  }
};

void Runner::run(const Source& source) {
  stop();
  std::vector<std::string> command = command_for(source);
  std::vector<char*> arguments = argument_vector(command);
  std::array<uv_stdio_container_t, 3> streams{};
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    streams[stream] = {UV_INHERIT_FD, {.fd = stream}};
  }
  // Standard output must stay one JSON object to a line.
  if (invocation_.request.format == report::Format::Json) {
    streams[STDOUT_FILENO].data.fd = STDERR_FILENO;
  }
  const uv_process_options_t options{.exit_cb = Child::on_exit,
                                     .file = kOwnProgram,
                                     .args = arguments.data(),
                                     .cwd = invocation_.request.working_directory.c_str(),
                                     .stdio_count = streams.size(),
                                     .stdio = streams.data()};
  auto* child = new Child{*this, source};
  child->process.data = child;
  if (const int result = uv_spawn(loop_.get(), &child->process, &options); result < 0) {
    child->close();
    journal_.note({kCannotRun, {source.name, cause(-result)}});
    return;
  }
  current_ = child;
}

void Runner::stop() {
  if (Child* child = std::exchange(current_, nullptr)) {
    uv_process_kill(&child->process, SIGKILL);
  }
}

std::vector<std::string> Runner::command_for(const Source& source) const {
  const protocol::Request& request = invocation_.request;
  const Options options = options_for(*source.language, request.options);
  std::vector<std::string> command{"pasqald", "run"};
  const auto add = [&](const char* flag, std::string_view value) {
    if (!value.empty()) {
      command.insert(command.end(), {flag, std::string(value)});
    }
  };
  add("--watcher", std::to_string(getpid()));
  add("--language", source.language->name());
  add("-O", std::to_string(options.optimisation));
  add("--target", options.target);
  add("--spec", options.spec);
  add("--lang", request.locale == Locale::Spanish ? "es" : "en");
  add("--color", request.colour_err ? "always" : "never");
  add("--format", request.format == report::Format::Human ? "human" : "short");
  if (invocation_.run.max_steps) {
    add("--max-steps", std::to_string(*invocation_.run.max_steps));
  }
  add("--", source.name);
  return command;
}

}  // namespace pasqal::daemon
