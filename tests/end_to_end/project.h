#pragma once

#include <gmock/gmock.h>
#include <sys/resource.h>

#include <filesystem>
#include <list>
#include <nlohmann/json.hpp>
#include <string>

#include "end_to_end/process.h"
#include "support/temporary_folder.h"

namespace pasqal::end_to_end {

namespace fs = std::filesystem;
using Json = nlohmann::json;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

inline const std::string kClient = PASQAL_BIN_DIR "/pasqal";
inline const std::string kDaemon = PASQAL_BIN_DIR "/pasqald";

// A program that prints this number and a line end.
std::string printing(int number);

inline const std::string kUndeclared = "program a;\nbegin\n  write(missing);\nend.\n";
inline const std::string kEndless =
    "program a;\nbegin\n  write(1); writeln();\n  repeat\n  until (1 = 2);\nend.\n";

std::size_t occurrences(std::string_view text, std::string_view piece);

// For `Process`'s `prepare`.
std::function<void()> limit(int resource, rlim_t most);
// Root would otherwise pass through any permissions.
void obey_permissions();

// A user's folder, and the real programs run in it. Its daemons keep their sockets apart from all
// others, and each must end cleanly.
class Project : public testing::Test, public test_support::TemporaryFolder {
 protected:
  void TearDown() override;

  Process& start(Words command, const std::function<void()>& prepare = {});
  Result run(Words command, const std::function<void()>& prepare = {},
             const std::string& input = {});
  Result pasqal(Words arguments, const std::string& input = {});

  // Starts `pasqald watch` and waits for its first build.
  Process& watch(Words arguments = {"."}, const std::function<void()>& prepare = {});
  static bool logs(const Process& daemon, const std::string& text, std::size_t times = 1);

  // Once nothing is being compiled.
  Json status(const std::string& place = ".");
  Json status_of(const std::string& name);
  Words watched_names();
  Words recompiled(const std::string& name);

  // What a process with no cache makes of a text.
  std::string cold_output(const std::string& text, const Words& flags = {});
  // Waits, with no request to the daemon, for an output to be that of this text.
  bool becomes(const std::string& output, const std::string& text);

  void save_by_rename(const std::string& name, const std::string& text);

  test_support::TemporaryFolder elsewhere_;
  test_support::TemporaryFolder runtime_;

 private:
  std::function<void()> in_project(const std::function<void()>& prepare) const;

  std::list<Process> processes_;
  std::vector<Process*> daemons_;
};

}  // namespace pasqal::end_to_end
