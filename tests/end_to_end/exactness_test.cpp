#include <algorithm>

#include "end_to_end/project.h"
#include "support/benchmark_program.h"

namespace pasqal::end_to_end {
namespace {

using test_support::benchmark_program;
using test_support::with_edited_body;

std::string replaced(std::string text, const std::string& old, const std::string& with) {
  return text.replace(text.find(old), old.size(), with);
}

class Exactness : public Project {
 protected:
  void expect_as_cold(Words arguments) {
    const Result warm = pasqal(arguments);
    arguments.emplace_back("--no-daemon");
    EXPECT_EQ(warm, pasqal(arguments)) << testing::PrintToString(arguments);
  }

  void save_then_ask(int rounds) {
    const Words outputs{cold_output(printing(0)), cold_output(printing(1))};
    for (int round = 0; round < rounds; ++round) {
      const std::string name = "n" + std::to_string(round);
      const int version = (round / 2) % 2;
      const bool sound = round % 2 == 0;
      const std::string text = sound ? printing(version) : replaced(kUndeclared, "missing", name);
      if (round % 3 == 0) {
        save_by_rename("a.p", text);
      } else {
        write("a.p", text);
      }
      const Result result = pasqal({"build", "--format", "short"});
      if (sound) {
        ASSERT_EQ(result, Result()) << round;
        ASSERT_EQ(read("a.ens"), outputs[version]) << round;
      } else {
        ASSERT_THAT(result.err, testing::AllOf(testing::StartsWith("a.p:3"), HasSubstr(name)));
      }
    }
  }
};

TEST_F(Exactness, NoAnswerRightAfterASaveIsStale) {
  watch();
  save_then_ask(1000);
}

TEST_F(Exactness, NorIsOneWithoutEvents) {
  watch({".", "--poll"});
  save_then_ask(100);
  write("b.p", kUndeclared);
  EXPECT_EQ(status_of("b.p").at("errors"), 1);
}

TEST_F(Exactness, EveryCommandAnswersAsItDoesWithNoDaemon) {
  const std::string sound = benchmark_program(5);
  const std::string undeclared = replaced(sound, "s := 1002", "s := late");
  const std::string declared = replaced(undeclared, "var total", "var late, total");
  const std::string unparsable = replaced(sound, "s := 1003;", "s := 1003");
  write("a.p", sound);
  write("sub/b.p", kUndeclared);
  const Process& daemon = watch({".", "--verify"});
  for (const std::string& text :
       {undeclared, sound, undeclared, declared, unparsable, "\n\n" + unparsable, sound}) {
    write("a.p", text);
    expect_as_cold({"check"});
    expect_as_cold({"check", "--format", "json", "--lang", "es", path("a.p"), "sub"});
    expect_as_cold({"check", "--spec", "A", "--stop-early", "-Werror", "--color", "always"});
    expect_as_cold({"build", "a.p", "-o", "-"});
    expect_as_cold({"build", "a.p", "-o", "-", "-O0"});
    for (const char* view : {"tokens", "tree", "symbols", "quads", "asm"}) {
      expect_as_cold({"show", view, "a.p"});
    }
  }
  EXPECT_THAT(daemon.out(), Not(HasSubstr("internal error")));
}

TEST_F(Exactness, ARequestsFlagsAreNotUndoneByTheSaveBeforeIt) {
  watch({".", "--poll"});
  const std::string program = benchmark_program(3);
  write("a.p", program);
  EXPECT_EQ(pasqal({"build", "-O0"}), Result());
  status();
  EXPECT_EQ(read("a.ens"), cold_output(program, {"-O0"}));
  EXPECT_EQ(pasqal({"build"}), Result());
  EXPECT_EQ(read("a.ens"), cold_output(program));
}

TEST_F(Exactness, ALineAtTheTopMovesReportsAndRecompilesNoSubprogram) {
  const std::string program = replaced(benchmark_program(5), "s := 1002", "s := late");
  const auto reported_line = [&] {
    const Json report = Json::parse(pasqal({"check", "--format", "json"}).out);
    return report.at("diagnostics").at(0).at("line").get<int>();
  };
  write("a.p", program);
  watch();
  const int line = reported_line();
  write("a.p", "{ a comment }\n" + program);
  EXPECT_EQ(reported_line(), line + 1);
  EXPECT_THAT(recompiled("a.p"), Not(testing::Contains(HasSubstr("bench.f"))));
}

TEST_F(Exactness, BrokenScopesAreCachedToo) {
  std::string program = benchmark_program(500);
  for (int function = 0; function < 500; ++function) {
    program = replaced(program, "total := total", "total := missing");
  }
  write("a.p", program);
  watch();
  write("a.p", with_edited_body(program, 250, 5));
  EXPECT_THAT(recompiled("a.p"), ElementsAre("bench.f250"));
  EXPECT_GE(status_of("a.p").at("errors"), 500);
}

TEST_F(Exactness, AFileLongUnusedStillRebuildsOneScope) {
  const std::string program = benchmark_program(100);
  for (int copy = 0; copy < 24; ++copy) {
    write("p" + std::to_string(copy) + ".p", program);
  }
  watch();
  EXPECT_EQ(pasqal({"build"}), Result());
  expect_as_cold({"show", "tree", "p1.p"});
  const std::string edited = with_edited_body(program, 50, 5);
  write("p0.p", edited);
  EXPECT_TRUE(becomes("p0.ens", edited));
  EXPECT_THAT(recompiled("p0.p"), ElementsAre("bench.f50"));
}

}  // namespace
}  // namespace pasqal::end_to_end
