#include <gtest/gtest.h>

#include <atomic>
#include <stdexcept>
#include <string>
#include <thread>

#include "daemon/support/threads.h"
#include "engine/compilation.h"
#include "lang/languages.h"
#include "support/benchmark_program.h"

namespace pasqal::daemon {
namespace {

int cores_lent = 0;

// Unlike the daemon's, it lends a thread even on a machine of one core.
bool lend_a_thread(const std::function<void()>& here, const std::function<void()>& beside) {
  ++cores_lent;
  const std::jthread helper(beside);
  here();
  return true;
}

// Gives how many times a core was borrowed.
int compare_with_one_core(const std::string& text) {
  const Language& language = *language_named("pasqal");
  Compilation alone(language, {});
  Compilation helped(language, {.spare_core = lend_a_thread});
  cores_lent = 0;
  alone.update(text);
  helped.update(text);
  EXPECT_TRUE(helped.diagnostics() == alone.diagnostics());
  EXPECT_TRUE(helped.build().artifacts == alone.build().artifacts);
  EXPECT_TRUE(helped.recompiled() == alone.recompiled());
  return cores_lent;
}

TEST(SpareCore, ALargeProgramIsParsedAndTranslatedOnTwo) {
  EXPECT_EQ(compare_with_one_core(test_support::benchmark_program(100)), 2);
  EXPECT_EQ(compare_with_one_core(test_support::benchmark_program(5)), 0);
}

TEST(SpareCore, AParseThatMeetsAnErrorIsDropped) {
  const std::string valid = test_support::benchmark_program(100);
  for (const std::size_t place : {std::size_t{0}, valid.size() / 2, valid.size()}) {
    // Once for the text as it is, and once for the mended one.
    EXPECT_EQ(compare_with_one_core(std::string(valid).insert(place, " ) ")), 2) << place;
  }
}

TEST(SpareCore, ThereIsNoneWhileSeveralFilesAreCompiled) {
  std::atomic<int> runs = 0;
  const auto count = [&] { ++runs; };
  parallel_for(2, [&](std::size_t) { EXPECT_FALSE(use_spare_core(count, count)); });
  EXPECT_EQ(runs, 0);
}

TEST(SpareCore, AnExceptionOfTheOtherThreadReachesTheCaller) {
  if (core_count() < 2) {
    GTEST_SKIP() << "this machine has one core";
  }
  EXPECT_THROW(use_spare_core([] {}, [] { throw std::length_error(""); }), std::length_error);
}

}  // namespace
}  // namespace pasqal::daemon
