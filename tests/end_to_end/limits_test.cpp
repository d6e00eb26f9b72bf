#include <random>

#include "base/source_text.h"
#include "end_to_end/project.h"
#include "support/benchmark_program.h"

namespace pasqal::end_to_end {
namespace {

std::string repeated(const std::string& piece, std::size_t times) {
  std::string text;
  for (std::size_t time = 0; time < times; ++time) {
    text += piece;
  }
  return text;
}

std::string program_that_writes(const std::string& expression) {
  return "program a;\nbegin\n  write(" + expression + ");\nend.\n";
}

// As `ulimit -v` and `ulimit -s` do. A sanitizer reserves terabytes of addresses.
void confine() {
#ifndef PASQAL_SANITIZED
  limit(RLIMIT_AS, rlim_t{1} << 30)();
#endif
  limit(RLIMIT_STACK, rlim_t{1} << 20)();
}

class Limits : public Project {
 protected:
  // Gives the answer, which is the same with no daemon. The daemon must go on working.
  Result survive(const std::string& text) {
    const Process& daemon = watch({"."}, confine);
    write("a.p", text);
    Result result = pasqal({"build", "--format", "short"});
    EXPECT_EQ(result, run({kClient, "build", "--format", "short", "--no-daemon"}, confine));
    write("a.p", printing(1));
    EXPECT_TRUE(becomes("a.ens", printing(1)));
    EXPECT_EQ(status().at("pid"), daemon.pid());
    return result;
  }
};

TEST_F(Limits, ASourceTooLargeIsRefused) {
  const Result result = survive(printing(1) + std::string(kMaxSourceBytes, ' '));
  EXPECT_EQ(result.exit, 1);
  EXPECT_THAT(result.err, HasSubstr("16 MiB"));
}

TEST_F(Limits, NestingTooDeepIsRefused) {
  const Result result =
      survive(program_that_writes(repeated("(", 100'000) + '1' + repeated(")", 100'000)));
  EXPECT_EQ(result.exit, 1);
  EXPECT_THAT(result.err, HasSubstr("nest"));
}

TEST_F(Limits, AHugeSumGetsAnAnswer) {
  EXPECT_THAT(survive(program_that_writes('0' + repeated(" + 0", 100'000))).exit,
              testing::AnyOf(0, 1));
}

#ifndef PASQAL_SANITIZED
TEST_F(Limits, ATreeTooLargeForTheMemoryIsRefused) {
  const Result result = survive(program_that_writes('0' + repeated("+0", 8'000'000)));
  EXPECT_EQ(result.exit, 2);
  EXPECT_THAT(result.err, HasSubstr("not enough memory"));
}

TEST_F(Limits, ALimitOnDataThatLeavesRoomIsNoObstacle) {
  write("a.p", test_support::benchmark_program(250));
  const Result result =
      run({kClient, "build", "--no-daemon"}, limit(RLIMIT_DATA, rlim_t{48} << 20));
  EXPECT_EQ(result.exit, 0) << result.err;
}
#endif

TEST_F(Limits, ABinaryFileIsAnError) {
  std::minstd_rand random(1);
  std::string bytes(std::size_t{200} << 10, '\0');
  for (char& byte : bytes) {
    byte = static_cast<char>(random() >> 8);
  }
  const Result result = survive(bytes);
  EXPECT_EQ(result.exit, 1);
  EXPECT_THAT(result.err, Not(HasSubstr("\x1b")));
}

TEST_F(Limits, StatusIsAnsweredDuringALongCompile) {
  write("quick.p", printing(1));
  watch();
  // However fast the machine, some size keeps it busy for longer than `status` waits.
  std::string answer;
  for (int functions = 4000; functions <= 32'000; functions *= 2) {
    save_by_rename("slow.p", test_support::benchmark_program(functions));
    answer = pasqal({"status"}).out;
    if (occurrences(answer, "compiling") > 0) {
      break;
    }
  }
  EXPECT_THAT(answer, HasSubstr("slow.p: compiling"));
  EXPECT_THAT(answer, HasSubstr("quick.p: ok"));
}

}  // namespace
}  // namespace pasqal::end_to_end
