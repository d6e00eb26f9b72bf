#include "views/views.h"

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/compilation/checked.h"

namespace pasqal::views {
namespace {

using nlohmann::json;
using test_support::Checked;
using ::testing::HasSubstr;
using ::testing::Not;

const std::string kProgram = R"(program p;
type pair = record x, y: integer; end;
var g: pair;
function f(n: integer; var r: pair): integer;
begin
  write("ñ"); f := n + r.y;
end;
begin write(f(1, g)); end.
)";

std::string show(const ViewRequest& request, const std::string& text = kProgram) {
  Checked file("pasqal", text, {.optimisation = 0});
  return render_view(file.compilation(), request);
}

json show_json(View view, const std::string& scope = "", const std::string& text = kProgram) {
  return json::parse(show({view, scope, true}, text));
}

TEST(Views, TokensHaveColumnsInCharacters) {
  EXPECT_THAT(show({View::Tokens}), HasSubstr("6:15  identifier  f\n"));
  const json tokens = show_json(View::Tokens, "f")["tokens"];
  EXPECT_EQ(tokens.front()["text"], "function");
  EXPECT_EQ(tokens.back()["line"], 7);
}

TEST(Views, TheTreeNamesItsFields) {
  EXPECT_THAT(show({View::Tree, "f"}), HasSubstr("      value: binary_expression [6:20]\n"
                                                 "        left: identifier n [6:20]\n"
                                                 "        operator: + [6:22]\n"));
  const json root = show_json(View::Tree)["tree"][0];
  EXPECT_EQ(root["children"][0]["text"], "p");
  EXPECT_EQ(root["children"].back()["field"], "body");
}

TEST(Views, SymbolsHaveSizesAndOffsets) {
  const json scopes = show_json(View::Symbols)["scopes"];
  EXPECT_EQ(scopes[0]["types"][0]["fields"][1]["offset"], 1);
  EXPECT_EQ(scopes[0]["symbols"][1]["words"], 2);
  EXPECT_EQ(scopes[0]["symbols"][2]["type"], "(n: integer, var r: pair): integer");
  const json& by_value = scopes[1]["symbols"][0];
  const json& by_reference = scopes[1]["symbols"][1];
  EXPECT_EQ(by_reference["passing"], "reference");
  EXPECT_EQ(by_reference["words"], 1);
  EXPECT_EQ(std::abs(by_value["offset"].get<int>() - by_reference["offset"].get<int>()), 1);
  EXPECT_THAT(show({View::Symbols, "F", false, Locale::Spanish}), HasSubstr("parámetro"));
}

TEST(Views, CodeStandsUnderItsSourceLine) {
  for (const View view : {View::Quads, View::Assembly}) {
    EXPECT_THAT(show({view, "f"}), HasSubstr("; 6: write(\"ñ\"); f := n + r.y;\n"));
    EXPECT_THAT(show({view, "f"}), Not(HasSubstr("; 8:")));
  }
  const json add{{"op", "add"}, {"first", "n"}, {"second", "r.y"}, {"result", "%t0"}, {"line", 6}};
  EXPECT_THAT(show_json(View::Quads, "f")["scopes"][0]["quads"], ::testing::Contains(add));
}

TEST(Views, AnUnknownScopeIsToldWhichThereAre) {
  EXPECT_THAT([] { show({View::Tree, "g"}); },
              ::testing::ThrowsMessage<UnknownScope>(HasSubstr("p, p.f")));
}

TEST(Views, ShowABrokenTextWithoutItsControlCharacters) {
  const std::string broken = "program p; var a integer; begin write(\"\x1B[2J\") \x07 end";
  for (const View view : {View::Tokens, View::Tree, View::Symbols}) {
    EXPECT_THAT(show({view}, broken), Not(HasSubstr("\x1B")));
    EXPECT_FALSE(show_json(view, "", broken).begin()->empty());
  }
}

TEST(Views, TheTreeOfALongSumGrowsOnlyWithItsLength) {
  std::string sum;
  for (int term = 0; term < 50'000; ++term) {
    sum += "1+";
  }
  EXPECT_LT(show({View::Tree}, "program p; begin write(" + sum + "1); end.").size(), 30'000'000);
}

}  // namespace
}  // namespace pasqal::views
