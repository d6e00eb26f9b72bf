#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <csignal>

#include "end_to_end/project.h"
#include "protocol/rendezvous.h"
#include "protocol/wire.h"
#include "support/benchmark_program.h"

namespace pasqal::end_to_end {
namespace {

using protocol::Descriptor;

constexpr int kSurelyEnoughMilliseconds = 60'000;
constexpr std::size_t kVersionOffset = 4;

class Clients : public Project {
 protected:
  protocol::Rendezvous rendezvous() const {
    return protocol::Rendezvous::create(runtime_.path("pasqal")).value();
  }

  Descriptor send(const std::string& bytes) const {
    Descriptor socket = rendezvous().connect(path());
    std::signal(SIGPIPE, SIG_IGN);
    protocol::write_all(socket.get(), bytes);
    return socket;
  }

  // Its answer is far more than a socket holds.
  std::string request_for_tokens() const {
    write("big.p", test_support::benchmark_program(250));
    return protocol::encode(protocol::Request{.command = protocol::Command::Show,
                                              .working_directory = path(),
                                              .paths = {"big.p"},
                                              .subject = "tokens"});
  }

  static std::string all_from(const Descriptor& socket) {
    std::string received;
    std::array<char, 4096> chunk{};
    ssize_t length = 0;
    do {
      EXPECT_TRUE(protocol::wait_readable(socket.get(), kSurelyEnoughMilliseconds));
      length = ::read(socket.get(), chunk.data(), chunk.size());
      received.append(chunk.data(), std::max<ssize_t>(length, 0));
    } while (length > 0);
    return received;
  }

  void expect_service(const Process& daemon) {
    write("a.p", printing(1));
    EXPECT_EQ(pasqal({"build"}), Result());
    EXPECT_EQ(status().at("pid"), daemon.pid());
  }
};

TEST_F(Clients, JunkGetsAHangUp) {
  const Process& daemon = watch();
  std::string endless = protocol::encode(protocol::Request()).substr(0, 12) + "\xff\xff\xff\x7f";
  endless.resize(protocol::kMaxRequestBytes + 1);
  for (const std::string& junk :
       {std::string("hello?\n"), protocol::encode(protocol::Answer()), endless}) {
    EXPECT_EQ(all_from(send(junk)), "");
  }
  expect_service(daemon);
}

TEST_F(Clients, NoProgramRunsInTheDaemon) {
  write("a.p", kEndless);
  watch();
  const protocol::Request request{protocol::Command::Run, path(), {"a.p"}};
  EXPECT_THAT(all_from(send(protocol::encode(request))), HasSubstr("does not serve"));
}

TEST_F(Clients, OneThatLeavesHarmsNobody) {
  const Process& daemon = watch();
  const std::string request = request_for_tokens();
  send("");
  send(request.substr(0, 20));
  send(request);
  EXPECT_TRUE(protocol::wait_readable(send(request).get(), kSurelyEnoughMilliseconds));
  expect_service(daemon);
}

TEST_F(Clients, OneThatStallsHoldsUpNobody) {
  const Process& daemon = watch();
  const std::string request = request_for_tokens();
  std::array<Descriptor, 20> stalled;
  for (std::size_t sent = 0; sent < stalled.size(); ++sent) {
    stalled[sent] = send(request.substr(0, sent));
  }
  const Descriptor not_reading = send(request);
  expect_service(daemon);
  EXPECT_THAT(all_from(not_reading), HasSubstr("f249"));
}

TEST_F(Clients, ManyAtOnceGetTheSameAnswer) {
  write("a.p", kUndeclared);
  write("b.p", test_support::benchmark_program(40));
  watch();
  std::array<Process*, 20> clients{};
  for (Process*& client : clients) {
    client = &start({kClient, "build"});
  }
  const Result expected = pasqal({"build", "--no-daemon"});
  for (Process* client : clients) {
    EXPECT_EQ(client->wait(), expected);
  }
}

TEST_F(Clients, OneOfAnotherVersionIsDeclined) {
  const Process& daemon = watch();
  std::string request = protocol::encode(protocol::Request());
  ++request[kVersionOffset];
  EXPECT_THAT(all_from(send(request)), testing::EndsWith(protocol::encode(protocol::Declined())));
  expect_service(daemon);
}

TEST_F(Clients, DoWithoutADaemonOfAnotherVersionOrOneThatDies) {
  write("a.p", printing(1));
  const Descriptor listener(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0));
  const protocol::Rendezvous place = rendezvous();
  const sockaddr_un address = place.socket_address(path());
  ASSERT_EQ(bind(listener.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address), 0);
  ASSERT_EQ(listen(listener.get(), 1), 0);
  const auto result_with_reply = [&](const char* command, const std::string& reply) {
    Process& client = start({kClient, command});
    EXPECT_TRUE(protocol::wait_readable(listener.get(), kSurelyEnoughMilliseconds));
    protocol::write_all(Descriptor(accept(listener.get(), nullptr, nullptr)).get(), reply);
    return client.wait();
  };
  std::string newer = protocol::encode(protocol::Declined());
  ++newer[kVersionOffset];

  const Result declined = result_with_reply("build", newer);
  EXPECT_EQ(declined.exit, 0);
  EXPECT_THAT(declined.err, HasSubstr("another version"));
  EXPECT_TRUE(has("a.ens"));
  const Result abandoned = result_with_reply("status", "");
  EXPECT_EQ(abandoned.exit, 2);
  EXPECT_THAT(abandoned.err, HasSubstr(place.log_path(path())));
}

TEST_F(Clients, DoWithoutAFrozenDaemonAndCanEndIt) {
  write("a.p", kUndeclared);
  Process& daemon = watch();
  daemon.signal(SIGSTOP);
  const Result result = pasqal({"check"});
  EXPECT_EQ(result.exit, 1);
  EXPECT_THAT(result.err, HasSubstr("does not answer"));
  EXPECT_EQ(pasqal({"stop"}), Result());
  EXPECT_EQ(daemon.wait().exit, 0);
}

}  // namespace
}  // namespace pasqal::end_to_end
