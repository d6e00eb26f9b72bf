#include <gmock/gmock.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <filesystem>
#include <thread>

#include "daemon/disk/atomic_write.h"
#include "daemon/disk/walk.h"
#include "daemon/watch/ledger.h"
#include "support/temporary_folder.h"

namespace pasqal::daemon {
namespace {

namespace fs = std::filesystem;
using test_support::TemporaryFolder;
using testing::ElementsAre;

TEST(AtomicWrite, AReaderFindsOneWholeVersion) {
  const TemporaryFolder folder;
  const std::string first(100'000, 'a');
  const std::string second(150'000, 'b');
  folder.write("x", first);
  std::atomic<bool> done = false;
  std::thread writer([&] {
    for (int round = 0; round < 200; ++round) {
      EXPECT_EQ(write_atomically(folder.path("x"), round % 2 == 0 ? second : first, 0644), 0);
    }
    done = true;
  });
  while (!done) {
    const std::string seen = folder.read("x");
    EXPECT_TRUE(seen == first || seen == second) << seen.size();
  }
  writer.join();
  EXPECT_THAT(folder.files(), ElementsAre("x"));
}

TEST(AtomicWrite, KeepsThePermissionsOfWhatItReplaces) {
  const TemporaryFolder folder;
  folder.write("x", "old");
  ASSERT_EQ(write_atomically(folder.path("x"), "new", 0640), 0);
  EXPECT_EQ(fs::status(folder.path("x")).permissions(), fs::perms(0640));
}

TEST(AtomicWrite, SparesAFileThatHasAppearedMeanwhile) {
  const TemporaryFolder folder;
  folder.write("x", "somebody's");
  EXPECT_EQ(write_atomically(folder.path("x"), "ours", std::nullopt), EEXIST);
  EXPECT_EQ(folder.read("x"), "somebody's");
  EXPECT_THAT(folder.files(), ElementsAre("x"));
}

TEST(AtomicWrite, OnlyADeadWritersTemporaryFileIsAbandoned) {
  const TemporaryFolder folder;
  const std::string alive = ".pasqal-tmp-" + std::to_string(getpid()) + "-0";
  const std::string beyond_any_pid = ".pasqal-tmp-2000000000-0";
  for (const std::string& name : {alive, beyond_any_pid, std::string(".profile")}) {
    folder.write(name, "");
    remove_if_abandoned(folder.path(name));
  }
  EXPECT_THAT(folder.files(), ElementsAre(alive, ".profile"));
}

TEST(Walk, SkipsHiddenNamesLoopsAndWhatIsNoFile) {
  const TemporaryFolder folder;
  folder.write("a/b/one", "");
  folder.write(".git/two", "");
  fs::create_symlink("..", folder.path("a/loop"));
  fs::create_symlink("nowhere", folder.path("dangling"));
  fs::create_symlink("a/b/one", folder.path("link"));
  ASSERT_EQ(mkfifo(folder.path("fifo").c_str(), 0600), 0);
  std::vector<std::string> found;
  walk(folder.path(), {[&](const std::string& path, bool) { found.push_back(path); }});
  EXPECT_THAT(found, testing::UnorderedElementsAre(folder.path("a/b/one"), folder.path("link")));
}

TEST(Ledger, RemovesOnlyWhatTheSourceStillOwns) {
  const TemporaryFolder folder;
  Ledger ledger;
  for (const char* name : {"ours", "edited", "taken"}) {
    folder.write(name, "code");
    ledger.record(folder.path(name), "code", "a.p", Digest::of("text"));
  }
  folder.write("edited", "code and a comment");
  ledger.record(folder.path("taken"), "code", "a.P", Digest::of("text"));

  EXPECT_TRUE(ledger.is_current(folder.path("ours"), Digest::of("text")));
  EXPECT_FALSE(ledger.is_current(folder.path("ours"), Digest::of("later text")));
  EXPECT_FALSE(ledger.is_current(folder.path("edited"), Digest::of("text")));
  ledger.remove_outputs_of("a.p");
  EXPECT_THAT(folder.files(), ElementsAre("edited", "taken"));
}

}  // namespace
}  // namespace pasqal::daemon
