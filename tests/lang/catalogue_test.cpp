#include <set>

#include "lang/every_language.h"

namespace pasqal::test_support {
namespace {

using ::testing::Contains;
using ::testing::EndsWith;
using ::testing::IsEmpty;
using ::testing::Not;

std::string code_of(const Explanation& explanation) {
  return std::string(explanation.kind->code);
}

TEST_P(EveryLanguage, HasOneEntryForEachCodeInBothTongues) {
  std::set<std::string> codes;
  for (const Explanation& explanation : language().explanations()) {
    SCOPED_TRACE(code_of(explanation));
    EXPECT_TRUE(codes.insert(code_of(explanation)).second);
    const Diagnostic filled{explanation.kind, {}, {"a", "b", "c", "d", "e"}};
    EXPECT_THAT(filled.message().in(Locale::Spanish), Not(IsEmpty()));
    EXPECT_NE(filled.message().in(Locale::Spanish), filled.message().in(Locale::English));
    EXPECT_EQ(filled.help().in(Locale::Spanish).empty(), filled.help().empty());
  }
  EXPECT_THAT(codes, Not(IsEmpty()));
}

TEST_P(EveryLanguage, GivesEachDiagnosticForItsWrongExample) {
  for (const Explanation& explanation : language().explanations()) {
    if (explanation.sketch) {
      continue;
    }
    SCOPED_TRACE(code_of(explanation));
    Checked wrong(GetParam(), std::string(explanation.wrong));
    for (const Diagnostic& diagnostic : wrong.compilation().diagnostics()) {
      EXPECT_NO_THROW(diagnostic.message());
      EXPECT_NO_THROW(diagnostic.help());
    }
    const auto this_one = EndsWith(":" + code_of(explanation));
    if (explanation.kind->severity == Severity::Warning) {
      EXPECT_THAT(wrong.warnings(), Contains(this_one));
    } else if (!wrong.errors().empty()) {
      EXPECT_THAT(wrong.errors(), ::testing::ElementsAre(this_one));
    } else {
      EXPECT_THAT(wrong.run(), EndsWith("!" + code_of(explanation)));
    }
  }
}

TEST_P(EveryLanguage, AcceptsEachRightExample) {
  for (const Explanation& explanation : language().explanations()) {
    SCOPED_TRACE(code_of(explanation));
    Checked right(GetParam(), std::string(explanation.right));
    EXPECT_THAT(right.errors(), IsEmpty());
    EXPECT_THAT(right.warnings(), IsEmpty());
    if (explanation.kind->stage == Stage::RunTime && !explanation.sketch) {
      EXPECT_THAT(right.run(), Not(EndsWith("!" + code_of(explanation))));
    }
  }
}

TEST_P(EveryLanguage, OffersFixesThatRemoveTheirError) {
  for (const Explanation& explanation : language().explanations()) {
    const Checked wrong(GetParam(), std::string(explanation.wrong));
    if (!explanation.sketch && wrong.fixed() != explanation.wrong) {
      EXPECT_THAT(Checked(GetParam(), wrong.fixed()).errors(), IsEmpty()) << wrong.fixed();
    }
  }
}

TEST_P(EveryLanguage, ExplainsEveryDiagnosticOfItsCases) {
  std::set<std::string_view> explained;
  for (const Explanation& explanation : language().explanations()) {
    explained.insert(explanation.kind->code);
  }
  for (const auto& entry : std::filesystem::directory_iterator(cases_folder())) {
    if (entry.path().extension() == language().extension()) {
      Checked checked(GetParam(), read_file(entry.path()));
      for (const Diagnostic& diagnostic : checked.compilation().diagnostics()) {
        EXPECT_THAT(explained, Contains(diagnostic.kind->code));
      }
    }
  }
}

}  // namespace
}  // namespace pasqal::test_support
