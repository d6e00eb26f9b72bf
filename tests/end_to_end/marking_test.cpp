#include <map>

#include "end_to_end/project.h"

namespace pasqal::end_to_end {
namespace {

using Statuses = std::map<std::string, std::string>;

class Marking : public Project {
 protected:
  // By program, or by expected output where that has none.
  Statuses statuses(Words arguments = {}) {
    arguments.insert(arguments.begin(), {"test", "--format", "json"});
    const Json report = Json::parse(pasqal(arguments).out);
    Statuses found;
    for (const Json& test : report.at("tests")) {
      found[test.at(test.at("file").is_null() ? "expected" : "file")] = test.at("status");
    }
    return found;
  }
};

TEST_F(Marking, TellsEachWayOfFailingAndWritesNothing) {
  write("good.p", printing(1));
  write("wrong.p", printing(2));
  write("sub/broken.p", kUndeclared);
  write("endless.p", kEndless);
  write("crash.ens", "WRINT #1\nDIV #1,#0\nHALT\n");
  write("junk.ens", "FROB\n");
  for (const std::string stem : {"good", "wrong", "sub/broken", "endless", "crash", "junk"}) {
    write(stem + ".expected", "1\n");
  }
  write("alone.p", printing(3));
  const auto before = files();

  EXPECT_EQ(statuses({"--max-steps", "1000"}), (Statuses{{"good.p", "passed"},
                                                         {"wrong.p", "wrong-output"},
                                                         {"sub/broken.p", "compile-error"},
                                                         {"endless.p", "step-limit"},
                                                         {"crash.ens", "run-time-error"},
                                                         {"junk.ens", "compile-error"}}));
  const Result result = pasqal({"test", "--max-steps", "1000"});
  EXPECT_EQ(result.exit, 1);
  EXPECT_THAT(result.out, HasSubstr("sub/broken.p:3:9: error"));
  EXPECT_THAT(result.out, HasSubstr("1 passed, 5 failed, 1 skipped"));
  EXPECT_EQ(pasqal({"test", "good.p"}).exit, 0);
  EXPECT_EQ(files(), before);
}

TEST_F(Marking, ShowsOnlyTheLinesThatDiffer) {
  write("a.ens", "WRSTR /text\nHALT\ntext: DATA \"one\\nthree\\nfour \\nfive\\n\"\n");
  write("a.expected", "one\ntwo\x1b\nthree\nfour\nfive\n");
  EXPECT_THAT(pasqal({"test"}).out, HasSubstr("output\n"
                                              "      -   2 | two<U+001B>\n"
                                              "      -   4 | four\n"
                                              "      +   3 | four·\n\n"));
  const Json test = Json::parse(pasqal({"test", "--format", "json"}).out).at("tests").at(0);
  EXPECT_EQ(test.at("differences").at(2),
            (Json{{"only_in", "output"}, {"line", 3}, {"text", "four "}}));
}

TEST_F(Marking, TakesFilesHoweverTheyAreNamedAndSaved) {
  const std::map<std::string, std::string> outputs{{"a.expected", "7\r\n"},
                                                   {"b.out",
                                                    "\xEF\xBB\xBF"
                                                    "7\r\n"},
                                                   {"c.ens.EXP", "7"},
                                                   {"d.salida.txt",
                                                    {"\xFF\xFE"
                                                     "7\0\n\0",
                                                     6}}};
  Statuses passed;
  for (const auto& [name, text] : outputs) {
    const std::string stem = name.substr(0, 1);
    write(name, text);
    write(stem + ".ens", "ININT .R0\nWRINT .R0\nWRCHAR #10\nHALT\n");
    write(stem + (stem == "a" ? ".input" : ".in"), text);
    passed[stem + ".ens"] = "passed";
  }
  EXPECT_EQ(statuses(), passed);
}

TEST_F(Marking, OurOwnStaleOutputIsPassedOver) {
  write("a.p", printing(1));
  ASSERT_EQ(pasqal({"build"}).exit, 0);
  write("a.p", printing(2));
  write("a.expected", "2\n");
  EXPECT_EQ(statuses(), (Statuses{{"a.p", "passed"}}));
}

TEST_F(Marking, TheOutFileOfABuildIsNoExpectedOutput) {
  write("a.ajs", "let x = 1;\n");
  ASSERT_EQ(pasqal({"build"}).exit, 0);
  ASSERT_TRUE(has("a.out"));
  EXPECT_THAT(statuses(), IsEmpty());
}

TEST_F(Marking, MarksAStudentsCompilerAndWhatItLeftOut) {
  for (const std::string stem : {"a", "b"}) {
    write("ana/" + stem + ".p", printing(1));
    write("answers/" + stem + ".expected", "1\n");
  }
  write("ana/a.ens", "WRINT #2\nHALT\n");
  EXPECT_EQ(
      statuses({"ana", "--expected", "answers"}),
      (Statuses{{"ana/a.ens", "wrong-output"}, {"ana/a.p", "passed"}, {"ana/b.p", "passed"}}));
  EXPECT_EQ(statuses({"ana", "--expected", "answers", "--generated"}),
            (Statuses{{"ana/a.ens", "wrong-output"}, {"answers/b.expected", "missing"}}));
}

TEST_F(Marking, EndsEndlessProgramsUnasked) {
  write("quiet.ens", "again: BR /again\n");
  write("loud.ens", "again: WRINT #12345\nBR /again\n");
  write("quiet.expected", "");
  write("loud.expected", "");
  EXPECT_EQ(statuses(), (Statuses{{"quiet.ens", "step-limit"}, {"loud.ens", "wrong-output"}}));
  EXPECT_LT(pasqal({"test", "loud.ens"}).out.size(), 1000U);
}

TEST_F(Marking, FindingNoTestIsAnError) {
  write("a.p", printing(1));
  write("b.expected", "1\n");
  const Result result = pasqal({"test"});
  EXPECT_EQ(result.exit, 2);
  EXPECT_THAT(result.err, HasSubstr("no test was found"));
  EXPECT_THAT(result.err, HasSubstr("no program for `b.expected`"));
  EXPECT_THAT(pasqal({"test", "a.p"}).err, HasSubstr("`a.expected`"));
  EXPECT_EQ(pasqal({"test", "nowhere"}).exit, 2);
}

TEST_F(Marking, AnUnreadableFileFailsItsTestAlone) {
  for (const std::string stem : {"a", "b"}) {
    write(stem + ".p", printing(1));
    write(stem + ".expected", "1\n");
  }
  fs::create_directory(path("a.input"));
  const Result result = pasqal({"test"});
  EXPECT_EQ(result.exit, 2);
  EXPECT_THAT(result.out, HasSubstr("1 passed, 1 failed"));
  EXPECT_THAT(result.err, HasSubstr("cannot read `a.input`"));
}

}  // namespace
}  // namespace pasqal::end_to_end
