#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>

#include "end_to_end/project.h"

namespace pasqal::end_to_end {
namespace {

using Commands = Project;

TEST_F(Commands, BuildWritesBesideEachSourceAndLeavesNoProcess) {
  write("a.p", printing(1));
  write("sub/b.p", printing(2));
  write("notes.txt", "not a source");
  EXPECT_EQ(pasqal({"build"}), Result());
  EXPECT_THAT(files(), ElementsAre("a.ens", "a.p", "notes.txt", "sub/b.ens", "sub/b.p"));
  EXPECT_EQ(pasqal({"run", "sub/b.ens"}), (Result{0, "2\n"}));
  EXPECT_THAT(runtime_.files(), IsEmpty());
}

TEST_F(Commands, CheckAndRunWriteNothing) {
  write("a.p", printing(7));
  EXPECT_EQ(pasqal({"check"}), Result());
  EXPECT_EQ(pasqal({"run", "a.p"}), (Result{0, "7\n"}));
  EXPECT_THAT(files(), ElementsAre("a.p"));
}

TEST_F(Commands, AMistakeIsLocatedInEveryFormat) {
  write("a.p", kUndeclared);
  const Result json = pasqal({"build", "--format", "json"});
  EXPECT_EQ(json.exit, 1);
  const Json diagnostic = Json::parse(json.out).at("diagnostics").at(0);
  EXPECT_EQ(diagnostic.at("file"), "a.p");
  EXPECT_EQ(diagnostic.at("line"), 3);
  EXPECT_EQ(diagnostic.at("column"), 9);
  EXPECT_EQ(diagnostic.at("class"), "semantic");
  EXPECT_THAT(pasqal({"check", "--format", "short"}).err, testing::StartsWith("a.p:3:9: error: "));
  EXPECT_THAT(pasqal({"check"}).err, HasSubstr("write(missing);"));
  EXPECT_FALSE(has("a.ens"));

  const Result explained = pasqal({"explain", diagnostic.at("code")});
  EXPECT_EQ(explained.exit, 0);
  EXPECT_THAT(explained.out, HasSubstr("program"));
  EXPECT_THAT(pasqal({"explain"}).out, HasSubstr(diagnostic.at("code").get<std::string>()));
}

TEST_F(Commands, TheLocaleChoosesTheLanguageAndAFlagWins) {
  const auto spanish = [] { setenv("LC_ALL", "es_ES.UTF-8", 1); };
  EXPECT_THAT(run({kClient, "check", "a.p"}, spanish).err, HasSubstr("no se puede leer"));
  EXPECT_THAT(run({kClient, "check", "a.p", "--lang", "en"}, spanish).err,
              HasSubstr("cannot read"));
}

TEST_F(Commands, ColourGoesIntoAPipeOnlyOnRequest) {
  write("a.p", kUndeclared);
  EXPECT_THAT(pasqal({"check"}).err, Not(HasSubstr("\x1b")));
  EXPECT_THAT(pasqal({"check", "--color", "always"}).err, HasSubstr("\x1b["));
}

TEST_F(Commands, WrongUsageExitsWithTwoAndNamesTheCause) {
  write("a.p", printing(1));
  write("b.p", printing(2));
  write("a.doc", "");
  const std::vector<std::pair<Words, std::string>> mistakes{
      {{"frobnicate"}, "frobnicate"},
      {{"build", "--frobnicate"}, "--frobnicate"},
      {{"build", "-O7"}, "7"},
      {{"build", "-o", "x.ens"}, "--out-dir"},
      {{"build", "--target", "z80"}, "z80"},
      {{"check", "--spec", "C"}, "--spec C"},
      {{"check", "--language", "cobol"}, "cobol"},
      {{"check", "missing.p"}, "missing.p"},
      {{"check", "a.doc"}, "--language"},
      {{"run", "a.p", "--max-steps", "-1"}, "-1"},
      {{"show", "bytes", "a.p"}, "quads"},
      {{"show", "quads", "a.p", "--scope", "nowhere"}, "nowhere"},
      {{"explain", "no-such-code"}, "no-such-code"},
      {{"watch", "a.p"}, "not a folder"},
      {{"status"}, "no daemon"},
      {{"stop"}, "no daemon"},
  };
  for (const auto& [arguments, named] : mistakes) {
    const Result result = pasqal(arguments);
    EXPECT_EQ(result.exit, 2) << result;
    EXPECT_THAT(result.err, HasSubstr(named));
  }
}

TEST_F(Commands, WerrorTurnsAWarningIntoAFailure) {
  write("a.p", "program a;\nvar unused: integer;\nbegin\n  write(1);\nend.\n");
  EXPECT_EQ(pasqal({"build", "-Werror"}).exit, 1);
  EXPECT_FALSE(has("a.ens"));
  EXPECT_EQ(pasqal({"build"}).exit, 0);
  EXPECT_TRUE(has("a.ens"));
}

TEST_F(Commands, RunReadsInputAndKeepsItsOwnWordsOffStandardOutput) {
  write("a.p", printing(5));
  const Result result = pasqal({"run", "--stats", "--trace", "a.p"});
  EXPECT_EQ(result.out, "5\n");
  EXPECT_THAT(result.err, testing::ContainsRegex("HALT.*\nwords: [0-9]+\nsteps: [0-9]+\n$"));

  write("echo.ens", "ININT .R1\nWRINT .R1\nHALT\n");
  EXPECT_EQ(pasqal({"run", "echo.ens"}, "42\n"), (Result{0, "42"}));
}

TEST_F(Commands, AStepLimitOrCtrlCStopsAnEndlessProgram) {
  write("a.p", kEndless);
  EXPECT_EQ(pasqal({"run", "a.p", "--max-steps", "1000"}).exit, 3);

  const auto untraced = [] { dup2(open("/dev/null", O_WRONLY), STDERR_FILENO); };
  // A trace makes each line of output show as it comes.
  Process& program = start({kClient, "run", "--trace", "a.p"}, untraced);
  ASSERT_TRUE(logs(program, "1\n"));
  program.signal(SIGINT);
  EXPECT_EQ(program.wait().exit, 3);
}

TEST_F(Commands, LanguageServesOtherExtensions) {
  write("a.txt", printing(3));
  EXPECT_EQ(pasqal({"run", "a.txt", "--language", "pasqal"}), (Result{0, "3\n"}));
  watch({".", "--language", "pasqal"});
  write("a.txt", printing(4));
  EXPECT_TRUE(becomes("a.ens", printing(4)));
}

TEST_F(Commands, NamesMayHaveCapitalsSpacesAndAccents) {
  watch();
  for (const std::string stem : {"PRUEBA", "mis prácticas/año 1", "latin1 \xF1", "-dash"}) {
    write(stem + ".P", printing(1));
    EXPECT_TRUE(becomes(stem + ".ens", printing(1))) << stem;
    EXPECT_EQ(pasqal({"run", "--", stem + ".P"}), (Result{0, "1\n"}));
  }
  EXPECT_THAT(watched_names(), testing::Contains("mis prácticas/año 1.P"));
}

TEST_F(Commands, ControlsInANameNeverReachTheTerminal) {
  write("a\x1b[31m.p", kUndeclared);
  const Process& daemon = watch();
  for (const std::string& text :
       {daemon.out(), pasqal({"check"}).err, pasqal({"status"}).out,
        pasqal({"status", "--format", "json"}).out, pasqal({"check", "b\x1b[31m.p"}).err}) {
    EXPECT_THAT(text, HasSubstr("[31m"));
    EXPECT_THAT(text, Not(HasSubstr("\x1b")));
  }
}

TEST_F(Commands, TheClientFindsTheCompilerOnThePathOrSaysThatItCannot) {
  write("a.p", printing(1));
  const std::string lone_client = elsewhere_.path("pasqal");
  std::filesystem::copy_file(kClient, lone_client);
  EXPECT_EQ(run({lone_client, "check"}, [] { setenv("PATH", PASQAL_BIN_DIR, 1); }), Result());
  const Result result = run({lone_client, "check"}, [] { unsetenv("PATH"); });
  EXPECT_EQ(result.exit, 2);
  EXPECT_THAT(result.err, HasSubstr("cannot find `pasqald`"));
}

}  // namespace
}  // namespace pasqal::end_to_end
