#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <sstream>

#include "end_to_end/project.h"
#include "protocol/descriptor.h"

namespace pasqal::end_to_end {
namespace {

using protocol::Descriptor;
using WatchLog = Project;
using WatchAndRun = Project;

TEST_F(WatchLog, HasDiagnosticsThenOneLineAndNoEscapesInAPipe) {
  const Process& daemon = watch({".", "--clear", "--format", "short"});
  write("a.p", printing(1));
  ASSERT_TRUE(logs(daemon, "a.p: ok"));
  write("a.p", kUndeclared);
  ASSERT_TRUE(logs(daemon, "a.p: 1 error"));
  EXPECT_THAT(daemon.out(), testing::ContainsRegex("\na.p:3:9: error: [^\n]*\na.p: 1 error"));
  EXPECT_THAT(daemon.out(), Not(HasSubstr("\x1b")));
}

TEST_F(WatchLog, IsOneJsonObjectToALine) {
  write("a.p", kUndeclared);
  const Process& daemon = watch({".", "--format", "json"});
  fs::remove(path("a.p"));
  ASSERT_TRUE(logs(daemon, "removed"));
  std::vector<Json> events;
  std::istringstream lines(daemon.out());
  for (std::string line; std::getline(lines, line);) {
    events.push_back(Json::parse(line));
  }
  ASSERT_EQ(events.size(), 3);
  EXPECT_EQ(events[0].at("errors"), 1);
  EXPECT_EQ(events[0].at("diagnostics").at(0).at("line"), 3);
  EXPECT_EQ(events[1].at("event"), "ready");
  EXPECT_EQ(events[2].at("path"), path("a.p"));
}

TEST_F(WatchLog, CountsAFirstBuildOnATerminal) {
  for (int file = 0; file < 30; ++file) {
    write(std::to_string(file) + ".p", file == 7 ? kUndeclared : printing(file));
  }
  const Descriptor terminal(posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK));
  ASSERT_EQ(unlockpt(terminal.get()), 0);
  std::array<char, 4096> buffer{};
  ASSERT_EQ(ptsname_r(terminal.get(), buffer.data(), buffer.size()), 0);
  start({kDaemon, "watch"}, [&] { dup2(open(buffer.data(), O_WRONLY | O_NOCTTY), STDOUT_FILENO); });
  std::string screen;
  ASSERT_TRUE(eventually([&] {
    const ssize_t length = ::read(terminal.get(), buffer.data(), buffer.size());
    screen.append(buffer.data(), std::max<ssize_t>(length, 0));
    return occurrences(screen, "watching 30 files") > 0;
  }));
  EXPECT_THAT(screen, HasSubstr("of 30 files"));
  EXPECT_THAT(screen, HasSubstr("7.p: 1 error"));
}

TEST_F(WatchLog, AReaderThatStallsOrLeavesDoesNotStopBuilds) {
  std::array<int, 2> ends{};
  ASSERT_EQ(pipe2(ends.data(), O_CLOEXEC), 0);
  const Descriptor writer(ends[1]);
  const std::string filling(fcntl(writer.get(), F_GETPIPE_SZ), ' ');
  ASSERT_TRUE(protocol::write_all(writer.get(), filling));
  start({kDaemon, "watch"}, [&] { dup2(writer.get(), STDOUT_FILENO); });
  for (int version = 0; version < 4; ++version) {
    if (version == 2) {
      close(ends[0]);
    }
    write("a.p", printing(version));
    ASSERT_TRUE(becomes("a.ens", printing(version)));
    EXPECT_EQ(status_of("a.p").at("stale"), false);
  }
}

TEST_F(WatchAndRun, RunsAfterEachGoodRebuild) {
  write("a.p", printing(111));
  const Process& daemon = watch({".", "--run"});
  ASSERT_TRUE(logs(daemon, "\n111\na.p: the program ended with exit code 0"));
  write("a.p", kUndeclared);
  ASSERT_TRUE(logs(daemon, "1 error"));
  write("a.p", printing(222));
  ASSERT_TRUE(logs(daemon, "\n222\na.p: the program ended"));
  EXPECT_EQ(occurrences(daemon.out(), "the program ended"), 2);
}

TEST_F(WatchAndRun, AnEndlessProgramEndsWithTheNextSaveOrWithTheDaemon) {
  // Only processes that hold its other end keep this pipe open.
  std::array<int, 2> ends{};
  ASSERT_EQ(pipe(ends.data()), 0);
  const Descriptor reader(ends[0]);
  Process& daemon = watch({".", "--run"}, [&] { dup2(ends[1], STDIN_FILENO); });
  close(ends[1]);
  write("a.p", kEndless);
  ASSERT_TRUE(logs(daemon, "\n1\n"));
  EXPECT_EQ(status().at("pid"), daemon.pid());
  write("a.p", kEndless + '\n');
  ASSERT_TRUE(logs(daemon, "\n1\n", 2));
  daemon.signal(SIGKILL);
  EXPECT_TRUE(eventually([&] { return protocol::wait_readable(reader.get(), 0); }));
}

}  // namespace
}  // namespace pasqal::end_to_end
