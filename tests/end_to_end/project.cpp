#include "end_to_end/project.h"

#include <linux/capability.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <filesystem>

namespace pasqal::end_to_end {

std::string printing(int number) {
  return "program a;\nbegin\n  write(" + std::to_string(number) + "); writeln();\nend.\n";
}

std::size_t occurrences(std::string_view text, std::string_view piece) {
  std::size_t count = 0;
  for (std::size_t at = text.find(piece); at != std::string_view::npos;
       at = text.find(piece, at + 1)) {
    ++count;
  }
  return count;
}

std::function<void()> limit(int resource, rlim_t most) {
  return [resource, most] {
    const rlimit both{most, most};
    setrlimit(resource, &both);
  };
}

void obey_permissions() {
  prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE);
  prctl(PR_CAPBSET_DROP, CAP_DAC_READ_SEARCH);
}

void Project::TearDown() {
  for (Process* daemon : daemons_) {
    daemon->signal(SIGTERM);
    const Result result = daemon->wait();
    EXPECT_THAT(result.exit, testing::AnyOf(0, -SIGKILL)) << result;
    EXPECT_EQ(result.err, "");
  }
  // A detached daemon is no child of ours.
  pasqal({"stop", path()});
}

std::function<void()> Project::in_project(const std::function<void()>& prepare) const {
  return [this, prepare] {
    std::error_code deleted;
    std::filesystem::current_path(path(), deleted);
    setenv("XDG_RUNTIME_DIR", runtime_.path().c_str(), 1);
    setenv("LC_ALL", "C", 1);
    setenv("TERM", "xterm", 1);
    unsetenv("NO_COLOR");
    if (prepare) {
      prepare();
    }
  };
}

Process& Project::start(Words command, const std::function<void()>& prepare) {
  return processes_.emplace_back(std::move(command), in_project(prepare));
}

Result Project::run(Words command, const std::function<void()>& prepare, const std::string& input) {
  return Process(std::move(command), in_project(prepare), input).wait();
}

Result Project::pasqal(Words arguments, const std::string& input) {
  arguments.insert(arguments.begin(), kClient);
  return run(std::move(arguments), {}, input);
}

Process& Project::watch(Words arguments, const std::function<void()>& prepare) {
  arguments.insert(arguments.begin(), {kDaemon, "watch"});
  Process& daemon = start(std::move(arguments), prepare);
  daemons_.push_back(&daemon);
  const auto is_ready = [&] { return occurrences(daemon.out(), "watching ") > 0; };
  eventually([&] { return is_ready() || daemon.has_ended(); });
  EXPECT_TRUE(is_ready()) << daemon.out();
  return daemon;
}

bool Project::logs(const Process& daemon, const std::string& text, std::size_t times) {
  const bool found = eventually([&] { return occurrences(daemon.out(), text) >= times; });
  EXPECT_TRUE(found) << "no `" << text << "` in:\n" << daemon.out();
  return found;
}

Json Project::status(const std::string& place) {
  Result result;
  eventually([&] {
    result = pasqal({"status", "--format", "json", place});
    return occurrences(result.out, R"("compiling":true)") == 0;
  });
  EXPECT_EQ(result.exit, 0) << result;
  return Json::parse(result.out);
}

Json Project::status_of(const std::string& name) {
  const Json all = status();
  for (const Json& file : all.at("files")) {
    if (file.at("path") == path(name)) {
      return file;
    }
  }
  throw std::runtime_error(name + " is not in " + all.dump());
}

Words Project::watched_names() {
  const Json all = status();
  Words names;
  for (const Json& file : all.at("files")) {
    names.push_back(file.at("path").get<std::string>().substr(path().size() + 1));
  }
  return names;
}

Words Project::recompiled(const std::string& name) {
  const Json file = status_of(name);
  Words scopes;
  for (const Json& scope : file.at("recompiled")) {
    scopes.push_back(scope.at("scope"));
  }
  return scopes;
}

std::string Project::cold_output(const std::string& text, const Words& flags) {
  elsewhere_.write("cold.p", text);
  Words arguments{"build", "--no-daemon", elsewhere_.path("cold.p"), "-o", "-"};
  arguments.insert(arguments.end(), flags.begin(), flags.end());
  const Result result = pasqal(arguments);
  EXPECT_EQ(result.exit, 0) << result;
  return result.out;
}

bool Project::becomes(const std::string& output, const std::string& text) {
  const std::string expected = cold_output(text);
  return !expected.empty() && eventually([&] { return read(output) == expected; });
}

void Project::save_by_rename(const std::string& name, const std::string& text) {
  write(name + ".new", text);
  std::filesystem::rename(path(name + ".new"), path(name));
}

}  // namespace pasqal::end_to_end
