#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <filesystem>

#include "end_to_end/project.h"
#include "protocol/descriptor.h"

namespace pasqal::end_to_end {
namespace {

using Lifetime = Project;

// The limit ends a daemon that a failed test leaves behind.
const Words kDetach{kDaemon, "watch", "--detach", "--idle-exit", "100"};

TEST_F(Lifetime, StopEndsTheDaemonAndLeavesNothing) {
  write("sub/a.p", printing(1));
  Process& daemon = watch();
  EXPECT_EQ(pasqal({"stop", "sub/a.p"}), Result());
  EXPECT_EQ(daemon.wait().exit, 0);
  EXPECT_THAT(runtime_.files(), IsEmpty());
  EXPECT_EQ(pasqal({"status"}).exit, 2);
}

TEST_F(Lifetime, ASecondDaemonIsToldOfTheFirst) {
  const Process& first = watch();
  fs::create_symlink(path(), elsewhere_.path("alias"));
  const Result second = run({kDaemon, "watch", elsewhere_.path("alias")});
  EXPECT_EQ(second.exit, 2);
  EXPECT_THAT(second.err, HasSubstr("pid " + std::to_string(first.pid())));
  EXPECT_EQ(status().at("pid"), first.pid());
}

TEST_F(Lifetime, TwentyStartsAtOnceAllSucceedWithOneDaemon) {
  write("a.p", printing(1));
  std::array<Process*, 20> starts{};
  for (Process*& process : starts) {
    process = &start(kDetach);
  }
  std::string notes;
  for (Process* process : starts) {
    const Result result = process->wait();
    EXPECT_EQ(result.exit, 0) << result;
    notes += result.err;
  }
  EXPECT_EQ(occurrences(notes, "in the background"), 1);
  EXPECT_EQ(occurrences(notes, "(pid " + status().at("pid").dump() + ")"), starts.size());
}

TEST_F(Lifetime, AfterAKillClientsWorkAndANewDaemonStarts) {
  write("a.p", printing(1));
  Process& first = watch();
  first.signal(SIGKILL);
  first.wait();
  EXPECT_EQ(pasqal({"check"}), Result());
  EXPECT_EQ(pasqal({"status"}).exit, 2);

  watch().signal(SIGKILL);
  const Process& third = watch();
  EXPECT_EQ(status().at("pid"), third.pid());
}

TEST_F(Lifetime, DeepFoldersWithACommonPrefixGetTheirOwnDaemons) {
  const std::string prefix = std::string(200, 'd') + '/' + std::string(200, 'e');
  write(prefix + "1/a.p", printing(1));
  write(prefix + "2/a.p", printing(2));
  const Process& first = watch({prefix + '1'});
  const Process& second = watch({prefix + '2'});
  EXPECT_EQ(status(prefix + '1').at("pid"), first.pid());
  EXPECT_EQ(status(prefix + '2').at("pid"), second.pid());
}

TEST_F(Lifetime, OnlyTheOwnerCanReachTheSocket) {
  const fs::perms of_others = fs::perms::group_all | fs::perms::others_all;
  watch({"."}, [] { umask(0); });
  EXPECT_THAT(runtime_.files(), testing::Contains(testing::EndsWith(".sock")));
  for (const auto& entry : fs::recursive_directory_iterator(runtime_.path())) {
    EXPECT_EQ(entry.status().permissions() & of_others, fs::perms::none) << entry;
  }
}

TEST_F(Lifetime, AFailedStartGivesItsTrueCause) {
  fs::create_directory(runtime_.path("pasqal"));
  fs::permissions(runtime_.path("pasqal"), fs::perms::all);
  const Result result = run(kDetach);
  EXPECT_EQ(result.exit, 2);
  EXPECT_THAT(result.err, HasSubstr(runtime_.path("pasqal")));
  EXPECT_THAT(result.err, HasSubstr("only its owner"));
}

TEST_F(Lifetime, ADetachedDaemonHoldsNoDescriptorOfItsStarter) {
  std::array<int, 2> ends{};
  ASSERT_EQ(pipe2(ends.data(), O_NONBLOCK), 0);
  const protocol::Descriptor reader(ends[0]);
  EXPECT_EQ(run(kDetach, [&] { dup2(ends[1], STDOUT_FILENO); }).exit, 0);
  close(ends[1]);
  char byte = 0;
  EXPECT_EQ(::read(reader.get(), &byte, 1), 0);

  write("a.p", printing(1));
  EXPECT_TRUE(becomes("a.ens", printing(1)));
}

TEST_F(Lifetime, AnIdleDaemonEnds) {
  Process& daemon = watch({".", "--idle-exit", "1"});
  EXPECT_THAT(daemon.wait().out, HasSubstr("nothing to do"));
}

TEST_F(Lifetime, ADaemonWhoseProgramIsReplacedRestartsAsTheNewOne) {
  const std::string client = elsewhere_.path("pasqal");
  const std::string program = elsewhere_.path("pasqald");
  fs::copy_file(kClient, client);
  fs::copy_file(kDaemon, program);
  write("a.p", printing(1));
  const Process& daemon = start({program, "watch"});
  ASSERT_TRUE(logs(daemon, "watching"));

  fs::remove(program);
  fs::copy_file(kDaemon, program);
  EXPECT_EQ(run({client, "check"}), Result());
  ASSERT_TRUE(logs(daemon, "watching", 2));
  EXPECT_EQ(run({client, "check"}), Result());

  // A client of another installation does the work itself.
  const Result other = pasqal({"check"});
  EXPECT_EQ(other.exit, 0);
  EXPECT_THAT(other.err, HasSubstr("another version"));
  EXPECT_EQ(occurrences(daemon.out(), "restarting"), 1);
}

}  // namespace
}  // namespace pasqal::end_to_end
