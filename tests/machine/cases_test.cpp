#include <gmock/gmock.h>

#include <fstream>
#include <nlohmann/json.hpp>

#include "machine/run_assembly.h"

namespace pasqal::ens2001::testing {
namespace {

using ::testing::Contains;
using ::testing::EndsWith;
using ::testing::IsEmpty;
using ::testing::Not;

std::string read_case(const std::string& name) {
  std::ostringstream bytes;
  bytes << std::ifstream(PASQAL_SOURCE_DIR "/tests/cases/ens2001/" + name).rdbuf();
  return bytes.str();
}

void expect_error_lines(const std::string& text, const nlohmann::json& errors) {
  const SourceText file(text);
  std::vector<std::uint32_t> found;
  for (const Diagnostic& diagnostic : assembly_format().check(file)) {
    if (diagnostic.is_error()) {
      found.push_back(file.line_of(diagnostic.span.begin));
    }
  }
  std::vector<std::uint32_t> wanted;
  for (const nlohmann::json& error : errors) {
    wanted.push_back(error[0]);
  }
  EXPECT_EQ(found, wanted);
}

TEST(RecordedCases, BehaveAsOnTheOriginal) {
  const auto cases = nlohmann::json::parse(read_case("expected.json"));
  ASSERT_FALSE(cases.empty());
  for (const auto& [name, expected] : cases.items()) {
    SCOPED_TRACE(name);
    if (expected.contains("errors")) {
      expect_error_lines(read_case(name), expected["errors"]);
      continue;
    }
    const Ran ran = run_assembly(read_case(name), expected.value("stdin", ""));
    EXPECT_EQ(ran.output, expected["stdout"].get<std::string>());
    EXPECT_EQ(ran.result.fault.has_value(), expected["exit"] == 3);
    if (name.starts_with("quirk_")) {
      EXPECT_THAT(ran.findings, Not(IsEmpty()));
    }
  }
}

TEST(MachineExplanations, KeepTheirWord) {
  ASSERT_FALSE(assembly_format().explanations().empty());
  for (const Explanation& explanation : assembly_format().explanations()) {
    const std::string code(explanation.kind->code);
    SCOPED_TRACE(code);
    if (!explanation.sketch) {
      EXPECT_THAT(run_assembly(std::string(explanation.wrong)).findings,
                  Contains(EndsWith(":" + code)));
    }
    EXPECT_THAT(run_assembly(std::string(explanation.right)).findings, IsEmpty());
    const Diagnostic filled{explanation.kind, {}, {"a", "b", "c"}};
    EXPECT_THAT(filled.message().in(Locale::Spanish), Not(IsEmpty()));
    EXPECT_EQ(filled.help().in(Locale::Spanish).empty(), filled.help().empty());
  }
}

}  // namespace
}  // namespace pasqal::ens2001::testing
