#include "report/diagnostics.h"

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "base/run_messages.h"

namespace pasqal::report {
namespace {

using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

constexpr DiagnosticKind kMissing{"missing",
                                  Severity::Error,
                                  Stage::Syntax,
                                  {"`{0}` is missing", "falta `{0}`"},
                                  {"add `{0}`", "añade `{0}`"}};
constexpr DiagnosticKind kUnused{
    "unused", Severity::Warning, Stage::Semantic, {"unused", "sin uso"}};

class Report : public ::testing::Test {
 protected:
  std::string render(const Style& style, std::size_t omitted = 0) const {
    return render_diagnostics({name_, &source_, found_, omitted}, style);
  }

  std::string name_ = "a.p";
  SourceText source_{"var x;\n\tñ := 1\nend"};
  std::vector<Diagnostic> found_{
      {&kMissing, {15, 15}, {";"}, {{{4, 5}, "see"}}, Fix{"insert it", {{{15, 15}, ";"}}}},
      {&kUnused, {4, 5}}};
};

TEST_F(Report, HumanShowsTheLineTheRelatedPlaceTheHelpAndTheFix) {
  EXPECT_EQ(render({}), R"(error[missing]: `;` is missing
 --> a.p:2:8
  |
2 |     ñ := 1
  |           ^ syntax error
 --> a.p:1:5
  |
1 | var x;
  |     - see
  = help: add `;`
  = fix: insert it
2 |     ñ := 1;
  |           +

warning[unused]: unused
 --> a.p:1:5
  |
1 | var x;
  |     ^ semantic warning

1 error (1 syntax), 1 warning
)");
}

TEST_F(Report, AFixMaySpanLines) {
  found_[0].fix = Fix{"wrap", {{{0, 3}, "("}, {{16, 19}, ")\nz"}}};
  EXPECT_THAT(render({}), HasSubstr("wrap\n1 | ( x;\n  | ~\n3 | )\n  | ~\n4 | z\n  | ~\n"));
}

TEST_F(Report, SpeaksSpanish) {
  const std::string text = render({.locale = Locale::Spanish});
  EXPECT_THAT(text, HasSubstr("^ error sintáctico"));
  EXPECT_THAT(text, HasSubstr("= ayuda: añade `;`"));
  EXPECT_THAT(text, EndsWith("1 error (1 sintáctico), 1 aviso\n"));
}

TEST_F(Report, ShortIsOneLineEach) {
  EXPECT_EQ(render({Format::Short}), "a.p:2:8: error: `;` is missing\na.p:1:5: warning: unused\n");
}

TEST_F(Report, WerrorPromotesWarningsInEveryFormat) {
  for (const Format format : {Format::Short, Format::Json}) {
    EXPECT_THAT(render({.format = format, .warnings_as_errors = true}), Not(HasSubstr("warning")));
  }
  EXPECT_THAT(render({.warnings_as_errors = true}), EndsWith("2 errors (1 syntax, 1 semantic)\n"));
}

TEST_F(Report, ACappedReportSaysSo) {
  EXPECT_THAT(render({}, 7), HasSubstr("7 more problems are not shown"));
  EXPECT_THAT(render({Format::Short}, 1), EndsWith("1 more problem is not shown\n"));
}

TEST_F(Report, OnlyColourWritesEscapes) {
  name_ = "\x1B[2J\xFF\xC2\x9B.p";
  found_[0].arguments = {"\x1B"};
  for (const Format format : {Format::Human, Format::Short, Format::Json}) {
    EXPECT_EQ(render({format}).find_first_of("\x1B\xFF\x9B"), std::string::npos);
  }
  EXPECT_THAT(render({.colour = true}), StartsWith("\x1B[1;31merror[missing]\x1B[0m"));
}

TEST_F(Report, JsonIsOneDocumentForAllFiles) {
  const std::vector<FileDiagnostics> files{
      {"clean.p"}, {"a.p", &source_, found_, 2}, {"b.p", &source_, found_, 3}};
  const auto document = nlohmann::json::parse(render_diagnostics(files, {Format::Json}));
  EXPECT_EQ(document["omitted"], 5);
  ASSERT_EQ(document["diagnostics"].size(), 4U);
  EXPECT_EQ(document["diagnostics"][0], nlohmann::json::parse(R"({
    "file": "a.p", "line": 2, "column": 8, "end_line": 2, "end_column": 8, "severity": "error",
    "class": "syntax", "code": "missing", "message": "`;` is missing", "help": "add `;`",
    "related": [{"file": "a.p", "line": 1, "column": 5, "end_line": 1, "end_column": 6,
                 "message": "see"}],
    "fix": {"message": "insert it", "edits": [
      {"line": 2, "column": 8, "end_line": 2, "end_column": 8, "replacement": ";"}]}})"));
}

TEST_F(Report, NothingToReport) {
  found_.clear();
  EXPECT_EQ(render({}), "");
  EXPECT_EQ(nlohmann::json::parse(render({Format::Json}))["diagnostics"], nlohmann::json::array());
}

TEST_F(Report, ASpanPastTheTextPointsAtItsEnd) {
  found_ = {{&kUnused, {500, 900}}};
  EXPECT_THAT(render({}), HasSubstr("a.p:3:4"));
}

TEST_F(Report, ALongCallChainIsFolded) {
  Diagnostic fault{&messages::kStackOverflow, {0, 3}};
  fault.related.assign(5000, {{4, 5}, "in f"});
  for (std::uint32_t call = 0; call < 1000; ++call) {
    fault.related.push_back({{call % 2, 3}, "in g"});
  }
  fault.related.push_back({{16, 19}, "in main"});
  for (const Format format : {Format::Human, Format::Short}) {
    const std::string text = render_diagnostic(name_, source_, fault, {format});
    EXPECT_THAT(text, HasSubstr("in f (5000 times)"));
    EXPECT_THAT(text, HasSubstr("... 984 more calls"));
    EXPECT_THAT(text, HasSubstr("in main"));
  }
}

TEST(Explain, ShowsTheRuleAndBothExamples) {
  const Explanation explanation{&kMissing, "\na\nb\n", "a;\nb"};
  EXPECT_EQ(render_explanation(explanation, {}),
            "missing (syntax error): `...` is missing\n\nadd `...`\n\n"
            "Wrong:\n\n    a\n    b\n\nRight:\n\n    a;\n    b\n");
  EXPECT_EQ(nlohmann::json::parse(render_explanation(explanation, {Format::Json}))["right"],
            "a;\nb");
}

}  // namespace
}  // namespace pasqal::report
