#include <sched.h>
#include <sys/stat.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <thread>

#include "end_to_end/project.h"
#include "support/benchmark_program.h"

namespace pasqal::end_to_end {
namespace {

using Watching = Project;

// With events, and with `--poll`.
class EitherWay : public Project, public testing::WithParamInterface<bool> {
 protected:
  Process& watch_folder(const std::string& folder = ".") {
    return GetParam() ? watch({folder, "--poll"}) : watch({folder});
  }
};

INSTANTIATE_TEST_SUITE_P(Watching, EitherWay, testing::Bool(),
                         [](const auto& way) { return way.param ? "Polling" : "Events"; });

TEST_P(EitherWay, ASaveRecompilesOneFunctionAndReplacesTheOutput) {
  const std::string program = test_support::benchmark_program(40);
  write("bench.p", program);
  const Process& daemon = watch_folder();
  EXPECT_EQ(read("bench.ens"), cold_output(program));

  const std::string edited = test_support::with_edited_body(program, 17, 5);
  write("bench.p", edited);
  ASSERT_TRUE(becomes("bench.ens", edited));
  EXPECT_THAT(recompiled("bench.p"), ElementsAre("bench.f17"));
  const Json file = status_of("bench.p");
  EXPECT_EQ(file.at("scopes"), 41);
  EXPECT_EQ(file.at("output"), path("bench.ens"));
  EXPECT_GT(file.at("micros"), 0);
  EXPECT_EQ(status().at("pid"), daemon.pid());
  EXPECT_TRUE(logs(daemon, "bench.p: ok; recompiled 1 of 41 scopes"));
  EXPECT_TRUE(logs(daemon, "bench.f17 (body edited)"));
}

TEST_P(EitherWay, EverySaveByRenameIsSeen) {
  write("a.p", printing(0));
  watch_folder();
  for (int version = 1; version <= 10; ++version) {
    save_by_rename("a.p", printing(version));
    ASSERT_TRUE(becomes("a.ens", printing(version))) << version;
  }
}

TEST_P(EitherWay, AnEditThatKeepsSizeAndDateIsSeen) {
  write("a.p", printing(1));
  watch_folder();
  const auto date = fs::last_write_time(path("a.p"));
  write("a.p", printing(2));
  fs::last_write_time(path("a.p"), date);
  EXPECT_TRUE(becomes("a.ens", printing(2)));
  EXPECT_THAT(recompiled("a.p"), ElementsAre("a"));
}

TEST_P(EitherWay, FoldersMayBeMadeMovedAndDeleted) {
  const Process& daemon = watch_folder();
  write("a/b/c/new.p", printing(1));
  ASSERT_TRUE(becomes("a/b/c/new.ens", printing(1)));

  elsewhere_.write("tree/deep/moved.p", printing(2));
  fs::rename(elsewhere_.path("tree"), path("tree"));
  ASSERT_TRUE(becomes("tree/deep/moved.ens", printing(2)));

  fs::rename(path("a"), path("z"));
  write("z/b/c/new.p", printing(3));
  ASSERT_TRUE(becomes("z/b/c/new.ens", printing(3)));

  fs::rename(path("tree"), elsewhere_.path("tree"));
  ASSERT_TRUE(logs(daemon, "moved.p: removed"));
  EXPECT_THAT(watched_names(), ElementsAre("z/b/c/new.p"));
}

TEST_P(EitherWay, AFolderThatIsMadeAgainIsWatchedAgain) {
  write("sub/a.p", printing(1));
  watch_folder();
  fs::remove_all(path("sub"));
  for (const int version : {2, 3}) {
    write("sub/a.p", printing(version));
    ASSERT_TRUE(becomes("sub/a.ens", printing(version)));
  }
}

TEST_P(EitherWay, ALostRootIsReportedAndWatchedWhenItComesBack) {
  write("outer/root/a.p", printing(1));
  const Process& daemon = watch_folder("outer/root");
  const std::ifstream as_a_shell_holds_it(path("outer/root"));
  fs::remove_all(path("outer"));
  ASSERT_TRUE(logs(daemon, "is gone"));
  EXPECT_THAT(status("outer/root").at("files"), IsEmpty());
  for (const int version : {2, 3}) {
    write("outer/root/a.p", printing(version));
    ASSERT_TRUE(becomes("outer/root/a.ens", printing(version)));
  }
}

TEST_P(EitherWay, EditorsLeavingsAndOddFilesAreNoSources) {
  write("a.p", printing(1));
  const Process& daemon = watch_folder();
  fs::create_symlink("me@host.123", path(".#a.p"));
  fs::create_symlink("nowhere", path("dangling.p"));
  fs::create_symlink("circle.p", path("circle.p"));
  fs::create_symlink(".", path("loop"));
  fs::create_directory(path("folder.p"));
  ASSERT_EQ(mkfifo(path("fifo.p").c_str(), 0600), 0);
  for (const char* name : {".a.p.swp", "a.p~", "#a.p#", "._a.p", ".git/b.p"}) {
    write(name, "junk");
  }
  write("a.p", printing(2));
  EXPECT_TRUE(becomes("a.ens", printing(2)));
  EXPECT_THAT(watched_names(), ElementsAre("a.p"));
  EXPECT_EQ(pasqal({"build"}), Result());
  EXPECT_THAT(daemon.out(), Not(HasSubstr("error")));
}

TEST_P(EitherWay, ALinkFollowsItsTarget) {
  elsewhere_.write("target", printing(1));
  const Process& daemon = watch_folder();
  fs::create_symlink(elsewhere_.path("target"), path("a.p"));
  ASSERT_TRUE(becomes("a.ens", printing(1)));
  elsewhere_.write("target", printing(2));
  ASSERT_TRUE(becomes("a.ens", printing(2)));
  fs::remove(elsewhere_.path("target"));
  EXPECT_TRUE(logs(daemon, "a.p: removed"));
}

TEST_F(Watching, ASaveInPlaceIsCompiledWholeAndAnEmptiedFileIsReported) {
  write("a.p", printing(1));
  const Process& daemon = watch();
  std::ofstream file(path("a.p"));
  file << printing(2).substr(0, 10) << std::flush;
  std::this_thread::sleep_for(std::chrono::milliseconds(30));
  file << printing(2).substr(10);
  file.close();
  ASSERT_TRUE(becomes("a.ens", printing(2)));

  // No descriptor is closed here, so no event tells that the change is complete.
  fs::resize_file(path("a.p"), 0);
  EXPECT_TRUE(logs(daemon, "a.p: 1 error"));
}

TEST_F(Watching, AFileMovedAsideToBeSavedKeepsItsCache) {
  const std::string program = test_support::benchmark_program(10);
  write("a.p", program);
  Process& daemon = watch();
  daemon.signal(SIGSTOP);
  fs::rename(path("a.p"), path("a.p~"));
  write("a.p", test_support::with_edited_body(program, 3, 5));
  daemon.signal(SIGCONT);
  EXPECT_THAT(recompiled("a.p"), ElementsAre("bench.f3"));
}

TEST_F(Watching, OneSaveMakesOneRebuild) {
  write("a.p", printing(1));
  Process& daemon = watch();
  write("a.p", printing(2));
  ASSERT_TRUE(becomes("a.ens", printing(2)));
  // `status` handles every event that the output's writing has made.
  status();
  pasqal({"build"});
  status();
  pasqal({"stop"});
  EXPECT_EQ(occurrences(daemon.wait().out, "a.p: "), 2);
}

TEST_F(Watching, ItsOwnLogIsNoSource) {
  write("a.txt", printing(1));
  const auto log_here = [] { EXPECT_NE(freopen("log.txt", "w", stdout), nullptr); };
  start({kDaemon, "watch", "--language", "pasqal"}, log_here);
  ASSERT_TRUE(eventually([&] { return occurrences(read("log.txt"), "watching") > 0; }));
  EXPECT_THAT(watched_names(), ElementsAre("a.txt"));
}

TEST_F(Watching, TouchRecompilesNothing) {
  write("a.p", printing(1));
  const Process& daemon = watch();
  fs::last_write_time(path("a.p"), fs::last_write_time(path("a.p")) + std::chrono::seconds(1));
  EXPECT_TRUE(logs(daemon, "recompiled 0 of 1"));
  EXPECT_THAT(recompiled("a.p"), IsEmpty());
}

TEST_F(Watching, ASaveSurvivesAnOverflowOfTheEventQueue) {
  int capacity = 0;
  std::ifstream("/proc/sys/fs/inotify/max_queued_events") >> capacity;
  if (capacity > 200'000) {
    GTEST_SKIP() << "this system's queue is too long to fill";
  }
  write("a.p", printing(1));
  Process& daemon = watch();
  daemon.signal(SIGSTOP);
  // The kernel merges an event only with an equal one just before it.
  for (int event = 0; event <= capacity; ++event) {
    std::ofstream(path(event % 2 == 0 ? "even" : "odd"), std::ios::app).close();
  }
  write("a.p", printing(2));
  write("new/b.p", printing(3));
  daemon.signal(SIGCONT);
  EXPECT_TRUE(becomes("a.ens", printing(2)));
  EXPECT_TRUE(becomes("new/b.ens", printing(3)));
}

TEST_F(Watching, PastTheLimitOfWatchesItSaysSoAndPolls) {
  // A user namespace has a limit of its own, which binds no other process.
  const Words with_two_watches{"unshare",
                               "--map-root-user",
                               "sh",
                               "-c",
                               R"(echo 2 > /proc/sys/user/max_inotify_watches && exec "$@")",
                               "sh"};
  Words command = with_two_watches;
  command.emplace_back("true");
  if (run(command).exit != 0) {
    GTEST_SKIP() << "this system has no user namespaces";
  }
  write("x/y/z/a.p", printing(1));
  command = with_two_watches;
  command.insert(command.end(), {kDaemon, "watch"});
  const Process& daemon = start(command);
  ASSERT_TRUE(logs(daemon, "watching 1 file"));
  EXPECT_THAT(daemon.out(), HasSubstr("max_user_watches"));
  write("x/y/z/a.p", printing(2));
  EXPECT_TRUE(becomes("x/y/z/a.ens", printing(2)));
}

TEST_F(Watching, AnUnreadableSourceIsReportedUntilItIsMended) {
  write("a.p", printing(1));
  fs::permissions(path("a.p"), fs::perms::none);
  const Process& daemon = watch({"."}, obey_permissions);
  EXPECT_THAT(daemon.out(), HasSubstr("cannot read `a.p`: permission denied"));
  EXPECT_EQ(pasqal({"check"}).exit, 2);
  fs::permissions(path("a.p"), fs::perms::owner_all);
  EXPECT_TRUE(becomes("a.ens", printing(1)));
}

TEST_F(Watching, OneDaemonServesSeveralFolders) {
  write("one/a.p", printing(1));
  write("two/a.p", printing(2));
  write("three/a.p", printing(3));
  const Process& daemon = watch({"one", "two", "./one"});
  EXPECT_EQ(status("two").at("pid"), daemon.pid());
  EXPECT_EQ(status("one/a.p").at("files").size(), 2);
  EXPECT_FALSE(has("three/a.ens"));
}

}  // namespace
}  // namespace pasqal::end_to_end
