#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "lang/every_language.h"

namespace pasqal::test_support {
namespace {

using nlohmann::json;
using ::testing::Contains;
using ::testing::StartsWith;

void expect_errors(Checked& checked, const json& wanted) {
  constexpr std::array kClasses{"lexical", "syntax", "semantic"};
  json found = json::array();
  for (const Diagnostic& error : checked.compilation().diagnostics()) {
    if (error.is_error()) {
      found.push_back({checked.compilation().source().line_of(error.span.begin),
                       kClasses.at(static_cast<std::size_t>(error.kind->stage))});
    }
  }
  json sorted = wanted;
  std::sort(sorted.begin(), sorted.end());
  std::sort(found.begin(), found.end());
  for (std::size_t index = 0; index < std::min(sorted.size(), found.size()); ++index) {
    if (sorted[index][1] == "any") {
      found[index][1] = "any";
    }
  }
  EXPECT_EQ(found, sorted);
}

void expect_run(Checked& checked, const json& expected) {
  const std::string output = checked.run(expected.value("stdin", ""));
  if (expected["exit"] == 0) {
    EXPECT_EQ(output, expected["stdout"].get<std::string>());
  } else {
    EXPECT_THAT(output, StartsWith(expected["stdout"].get<std::string>()));
    EXPECT_THAT(output, ::testing::ContainsRegex("![a-z-]+$"));
  }
  for (const json& line : expected.value("warnings", json::array())) {
    EXPECT_THAT(checked.warnings(), Contains(StartsWith(line.dump() + ":")));
  }
}

TEST_P(EveryLanguage, PassesItsRecordedCasesAtBothLevels) {
  const json cases = json::parse(read_file(cases_folder() / "expected.json"));
  int tried = 0;
  for (const auto& [name, expected] : cases.items()) {
    if (!name.ends_with(language().extension())) {
      continue;
    }
    for (const int level : {0, 1}) {
      SCOPED_TRACE(name + " at -O" + std::to_string(level));
      ASSERT_TRUE(std::filesystem::exists(cases_folder() / name));
      Checked checked(GetParam(), read_file(cases_folder() / name), {.optimisation = level});
      expected.contains("errors") ? expect_errors(checked, expected["errors"])
                                  : expect_run(checked, expected);
      ++tried;
    }
  }
  EXPECT_GT(tried, 0);
}

Strings language_names() {
  Strings names;
  for (const Language* language : languages()) {
    names.emplace_back(language->name());
  }
  return names;
}

}  // namespace

INSTANTIATE_TEST_SUITE_P(, EveryLanguage, ::testing::ValuesIn(language_names()),
                         [](const auto& each) { return each.param; });

}  // namespace pasqal::test_support
