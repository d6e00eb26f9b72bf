#include "protocol/rendezvous.h"

#include <gtest/gtest.h>
#include <sys/socket.h>

#include <filesystem>

#include "protocol/connection.h"
#include "protocol/paths.h"
#include "support/temporary_folder.h"

namespace pasqal::protocol {
namespace {

namespace fs = std::filesystem;
using test_support::TemporaryFolder;

Descriptor listen_for(const Rendezvous& rendezvous, const std::string& root) {
  Descriptor listener(socket(AF_UNIX, SOCK_STREAM, 0));
  const sockaddr_un address = rendezvous.socket_address(root);
  EXPECT_EQ(bind(listener.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address), 0);
  EXPECT_EQ(listen(listener.get(), SOMAXCONN), 0);
  return listener;
}

TEST(Paths, WithinGoesByWholeNames) {
  EXPECT_TRUE(is_within("/a/b", "/a"));
  EXPECT_TRUE(is_within("/a", "/a"));
  EXPECT_TRUE(is_within("/a", "/"));
  EXPECT_FALSE(is_within("/ab", "/a"));
}

TEST(Paths, AnExtensionBelongsToTheLastName) {
  EXPECT_EQ(extension_of("v1.2/a.b.p"), ".p");
  EXPECT_EQ(extension_of("v1.2/a"), "");
}

TEST(Rendezvous, RefusesAFolderThatOthersCanEnterOrALink) {
  const TemporaryFolder folder;
  ASSERT_TRUE(Rendezvous::create(folder.path("run")));
  fs::create_symlink("run", folder.path("link"));
  EXPECT_FALSE(Rendezvous::open(folder.path("link")));
  fs::permissions(folder.path("run"), fs::perms::others_exec, fs::perm_options::add);
  EXPECT_FALSE(Rendezvous::open(folder.path("run")));
}

TEST(Rendezvous, ASocketPathTooLongForAnAddressIsNotCut) {
  const TemporaryFolder folder;
  const auto rendezvous = Rendezvous::create(folder.path(std::string(150, 'r')));
  const Descriptor listener = listen_for(rendezvous.value(), "/a");
  EXPECT_TRUE(fs::is_socket(rendezvous->socket_path("/a")));
  EXPECT_TRUE(rendezvous->connect("/a"));
  EXPECT_FALSE(rendezvous->connect("/b"));
}

TEST(Connection, FindsTheNearestWatchedFolder) {
  const TemporaryFolder folder;
  const Rendezvous rendezvous = Rendezvous::create(folder.path("run")).value();
  folder.write("outer/inner/deep/a.p", "");
  fs::create_symlink("outer/inner", folder.path("link"));
  const Descriptor outer = listen_for(rendezvous, folder.path("outer"));
  const Descriptor inner = listen_for(rendezvous, folder.path("outer/inner"));
  const Descriptor lost = listen_for(rendezvous, folder.path("lost/folder"));

  const auto root_around = [&](const char* name) {
    const auto connection = Connection::around(rendezvous, folder.path(name));
    return connection ? connection->root() : "none";
  };
  EXPECT_EQ(root_around("outer/inner/deep/a.p"), folder.path("outer/inner"));
  EXPECT_EQ(root_around("link/missing.p"), folder.path("outer/inner"));
  EXPECT_EQ(root_around("outer/inner/.."), folder.path("outer"));
  EXPECT_EQ(root_around("lost/folder/"), folder.path("lost/folder"));
  EXPECT_EQ(root_around("."), "none");
}

}  // namespace
}  // namespace pasqal::protocol
