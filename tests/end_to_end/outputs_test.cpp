#include <chrono>
#include <csignal>
#include <filesystem>
#include <thread>

#include "end_to_end/project.h"
#include "support/benchmark_program.h"

namespace pasqal::end_to_end {
namespace {

using Outputs = Project;

TEST_F(Outputs, GoWhereTheFlagsSay) {
  write("src/sub/a.p", printing(1));
  EXPECT_EQ(pasqal({"build", "src", "--out-dir", "out"}), Result());
  EXPECT_EQ(pasqal({"build", "src/sub/a.p", "-o", "x.asm"}), Result());
  EXPECT_THAT(files(), ElementsAre("out/sub/a.ens", "src/sub/a.p", "x.asm"));
  EXPECT_EQ(read("x.asm"), cold_output(printing(1)));
  EXPECT_EQ(read("out/sub/a.ens"), read("x.asm"));
}

TEST_F(Outputs, AreLeftAloneIfTheirBytesWouldNotChange) {
  write("a.p", printing(1));
  pasqal({"build"});
  const auto long_ago = fs::last_write_time(path("a.ens")) - std::chrono::hours(1);
  fs::last_write_time(path("a.ens"), long_ago);
  pasqal({"build"});
  watch();
  EXPECT_EQ(fs::last_write_time(path("a.ens")), long_ago);
}

TEST_F(Outputs, NeverReplaceTheSource) {
  write("a.p", printing(1));
  EXPECT_EQ(pasqal({"build", "a.p", "-o", "a.p", "--force"}).exit, 2);
  EXPECT_EQ(read("a.p"), printing(1));
}

TEST_F(Outputs, AStudentsOwnFileIsReplacedOnlyByForce) {
  write("a.p", printing(1));
  write("a.ens", "HALT\n");
  const Process& daemon = watch();
  EXPECT_THAT(daemon.out(), HasSubstr("--force"));
  EXPECT_EQ(status_of("a.p").at("stale"), true);
  const Result refused = pasqal({"build"});
  EXPECT_EQ(refused.exit, 2);
  EXPECT_THAT(refused.err, testing::AllOf(HasSubstr("--force"), HasSubstr("--out-dir")));
  EXPECT_EQ(refused, pasqal({"build", "--no-daemon"}));
  EXPECT_EQ(read("a.ens"), "HALT\n");

  EXPECT_EQ(pasqal({"build", "--force"}), Result());
  EXPECT_EQ(read("a.ens"), cold_output(printing(1)));
  EXPECT_EQ(status_of("a.p").at("stale"), false);
}

TEST_F(Outputs, TheLastGoodOneStaysAndIsMarkedStale) {
  write("a.p", printing(1));
  watch();
  write("a.p", kUndeclared);
  EXPECT_EQ(status_of("a.p").at("errors"), 1);
  EXPECT_EQ(status_of("a.p").at("stale"), true);
  EXPECT_THAT(pasqal({"status"}).out, HasSubstr("stale"));
  EXPECT_EQ(read("a.ens"), cold_output(printing(1)));
  write("a.p", printing(1));
  EXPECT_EQ(status_of("a.p").at("stale"), false);
}

TEST_F(Outputs, ADeletedOneIsStaleUntilTheNextBuild) {
  write("a.p", printing(1));
  watch();
  fs::remove(path("a.ens"));
  EXPECT_EQ(status_of("a.p").at("stale"), true);
  EXPECT_EQ(pasqal({"build"}), Result());
  EXPECT_TRUE(has("a.ens"));
}

TEST_F(Outputs, GoWithTheirSourceOnlyIfTheyAreStillOurs) {
  for (const std::string stem : {"ours", "edited", "foreign"}) {
    write(stem + ".p", printing(1));
  }
  write("foreign.ens", "HALT\n");
  const Process& daemon = watch();
  write("edited.ens", read("edited.ens") + "; my note\n");
  for (const std::string stem : {"ours", "edited", "foreign"}) {
    fs::remove(path(stem + ".p"));
  }
  ASSERT_TRUE(logs(daemon, ": removed", 3));
  EXPECT_THAT(files(), ElementsAre("edited.ens", "foreign.ens"));
  EXPECT_THAT(watched_names(), IsEmpty());
}

TEST_F(Outputs, FollowARenamedSource) {
  write("a.p", printing(1));
  const Process& daemon = watch({".", "--out-dir", "out"});
  fs::rename(path("a.p"), path("b.p"));
  ASSERT_TRUE(logs(daemon, "a.p: removed"));
  EXPECT_TRUE(becomes("out/b.ens", printing(1)));
  EXPECT_THAT(files(), ElementsAre("b.p", "out/b.ens"));

  fs::rename(path("b.p"), path("b.P"));
  EXPECT_THAT(watched_names(), ElementsAre("b.P"));
  EXPECT_THAT(files(), ElementsAre("b.P", "out/b.ens"));
}

// A limit on the size of files fails a write halfway, as a full disk does.
TEST_F(Outputs, AWriteThatFailsHalfwayKeepsTheOldOneWhole) {
  write("a.p", printing(1));
  const Process& daemon = watch({"."}, limit(RLIMIT_FSIZE, 8 << 10));
  write("a.p", test_support::benchmark_program(40));
  ASSERT_TRUE(logs(daemon, "cannot write `a.ens`"));
  EXPECT_EQ(status_of("a.p").at("stale"), true);
  EXPECT_EQ(pasqal({"build"}).exit, 2);
  EXPECT_EQ(read("a.ens"), cold_output(printing(1)));
  EXPECT_THAT(files(), ElementsAre("a.ens", "a.p"));
}

TEST_F(Outputs, AReadOnlyFolderIsReportedUntilItIsMended) {
  write("sub/a.p", printing(1));
  const Process& daemon = watch({"."}, obey_permissions);
  fs::permissions(path("sub"), fs::perms::owner_write, fs::perm_options::remove);
  write("sub/a.p", printing(2));
  ASSERT_TRUE(logs(daemon, "permission denied"));
  EXPECT_EQ(pasqal({"build"}).exit, 2);
  EXPECT_EQ(read("sub/a.ens"), cold_output(printing(1)));

  fs::permissions(path("sub"), fs::perms::owner_write, fs::perm_options::add);
  write("sub/a.p", printing(3));
  EXPECT_TRUE(becomes("sub/a.ens", printing(3)));
}

TEST_F(Outputs, AKillAtAnyMomentLeavesAWholeOne) {
  const std::string first = test_support::benchmark_program(40);
  const std::string second = test_support::with_edited_body(first, 7, 1);
  const Words whole{cold_output(first), cold_output(second)};
  for (int round = 0; round < 30; ++round) {
    write("a.p", first);
    Process& daemon = watch();
    write("a.p", second);
    std::this_thread::sleep_for(std::chrono::microseconds(40 * round));
    daemon.signal(SIGKILL);
    daemon.wait();
    ASSERT_TRUE(read("a.ens") == whole[0] || read("a.ens") == whole[1]) << round;
  }
  pasqal({"build"});
  EXPECT_THAT(files(), ElementsAre("a.ens", "a.p"));
}

}  // namespace
}  // namespace pasqal::end_to_end
