// Each feature in detail, on PasQal.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "lsp/editor.h"

namespace pasqal::lsp_test {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::IsSupersetOf;
using testing::Not;
using testing::UnorderedElementsAre;

const std::string kShapes = R"(program shapes;
const size = 9;
type point = record x, y: integer; end;
var n: integer; origin: point;
function twice(n: integer): integer;
var sum: integer;
begin
  sum := n + N;
  twice := sum;
end;
procedure move(var p: point);
begin
  p.y := twice(n);
end;
begin
  origin.x := size;
  move(origin);
end.
)";

class LspFeature : public testing::Test {
 protected:
  // Opens `kShapes` with the cursor at the start of a piece of it.
  Editor& at(const std::string& piece) { return with(piece, "¦" + piece); }

  Editor& with(const std::string& piece, const std::string& instead) {
    editor_.open(std::string(kShapes).replace(kShapes.find(piece), piece.size(), instead));
    return editor_;
  }

  std::string hover(const std::string& piece) {
    return at(piece).ask("hover")["contents"].value("value", "");
  }

  std::string refusal(const std::string& piece, const std::string& name) {
    return at(piece).ask("rename", {{"newName", name}}).value("message", "");
  }

  Words offered(const std::string& piece, const std::string& instead) {
    return each(with(piece, instead).ask("completion"), "label");
  }

  Editor editor_;
};

TEST_F(LspFeature, DiagnosticsCarrySeverityAndRelatedPlaces) {
  EXPECT_THAT(at("size").diagnostics(), IsEmpty());
  Json error = with("origin: point;", "origin: point; n: boolean;").diagnostics()[0];
  EXPECT_EQ(error["severity"], 1);
  EXPECT_EQ(error["relatedInformation"][0]["location"]["range"], make_range(3, 4, 3, 5));
  EXPECT_EQ(with("var sum", "var idle, sum").diagnostics()[0]["severity"], 2);
  Editor strict({"-Werror"});
  strict.open(editor_.text());
  EXPECT_EQ(strict.diagnostics()[0]["severity"], 1);
}

TEST_F(LspFeature, ACappedListOfDiagnosticsSaysSo) {
  std::string statements;
  for (int count = 0; count < 2000; ++count) {
    statements += "n := true;\n";
  }
  const Json diagnostics = with("move(origin);", statements).diagnostics();
  EXPECT_THAT(diagnostics.back().value("message", ""),
              HasSubstr(std::to_string(2000 - (diagnostics.size() - 1))));
}

TEST_F(LspFeature, CodeActionsMendTheCursorsLine) {
  for (const char* broken : {"¦origin.x := size", "¦origin.x = size;", "¦orign.x := size;"}) {
    const Json actions = with("origin.x := size;", broken).ask("codeAction");
    ASSERT_EQ(actions.size(), 1) << broken;
    EXPECT_THAT(editor_.ask("codeAction", {{"context", {{"only", {"refactor"}}}}}), IsEmpty());
    EXPECT_THAT(editor_.ask("codeAction", {{"range", make_range(0, 0, 1, 0)}}), IsEmpty());
    editor_.apply(actions[0].at("edit"));
    EXPECT_EQ(editor_.text(), kShapes);
  }
}

TEST_F(LspFeature, HoverGivesTypeAndStorage) {
  EXPECT_EQ(hover("origin.x"),
            "variable origin: point\nGlobal. Takes 2 words at offset 1 of the globals.");
  EXPECT_EQ(hover("sum;"),
            "variable sum: integer\n"
            "Local to `shapes.twice`. Takes 1 word at offset -1 of the unoptimised frame.");
  EXPECT_EQ(hover("p.y"),
            "parameter p: point\nPassed to `shapes.move` by reference. "
            "Takes 1 word at offset 4 of the unoptimised frame.");
  EXPECT_EQ(hover("y :="), "field y: integer\nTakes 1 word at offset 1 of its record.");
  EXPECT_EQ(hover("size;"), "constant size: integer = 9");
  EXPECT_EQ(hover("point;"), "type point = record (x: integer, y: integer)\nTakes 2 words.");
  EXPECT_THAT(hover("twice(n);"),
              HasSubstr("function twice(n: integer): integer\nIts unoptimised frame takes"));
  EXPECT_EQ(at("begin").ask("hover"), nullptr);
}

TEST_F(LspFeature, HoverIsMarkdownForAnEditorThatTakesIt) {
  Json settings;
  settings["capabilities"]["textDocument"]["hover"]["contentFormat"] = {"markdown"};
  Editor editor({"--lang=es"}, settings);
  editor.open("program p; const ¦c = true; begin end.");
  EXPECT_EQ(editor.ask("hover")["contents"],
            (Json{{"kind", "markdown"}, {"value", "```\nconstante c: boolean = true\n```"}}));
}

TEST_F(LspFeature, DefinitionFollowsScopes) {
  EXPECT_EQ(at("N;").ask("definition")["range"], make_range(4, 15, 4, 16));
  EXPECT_EQ(at("n);").ask("definition")["range"], make_range(3, 4, 3, 5));
  EXPECT_EQ(at("twice :=").ask("definition")["range"], make_range(4, 9, 4, 14));
  EXPECT_EQ(at(" := twice").ask("definition")["range"], make_range(2, 23, 2, 24));
  EXPECT_EQ(with("move(origin);", "if move(¦origin)").ask("definition")["range"],
            make_range(3, 16, 3, 22));
}

TEST_F(LspFeature, ReferencesLeaveOutNamesakes) {
  const auto lines = [&](const Json& places) {
    std::vector<int> found;
    for (const Json& place : places) {
      found.push_back(place.at("range").at("start").at("line"));
    }
    return found;
  };
  EXPECT_THAT(lines(at("n + N").ask("references")), ElementsAre(4, 7, 7));
  EXPECT_THAT(lines(at("twice(n:").ask("documentHighlight")), ElementsAre(4, 8, 12));
  EXPECT_THAT(lines(at("n);").ask("references", {{"context", {{"includeDeclaration", false}}}})),
              ElementsAre(12));
}

TEST_F(LspFeature, RenameChangesEveryUseAndNothingElse) {
  EXPECT_EQ(editor_.text_in(at("N;").ask("prepareRename")), "N");
  editor_.apply(editor_.ask("rename", {{"newName", "count"}}));
  EXPECT_THAT(editor_.text(), AllOf(HasSubstr("twice(count: integer)"), HasSubstr("var n:"),
                                    HasSubstr("sum := count + count;"), HasSubstr("twice(n);")));
  editor_.apply(at("twice(n);").ask("rename", {{"newName", "double"}}));
  EXPECT_THAT(editor_.text(), Not(HasSubstr("twice")));
  EXPECT_THAT(editor_.diagnostics(), IsEmpty());
}

TEST_F(LspFeature, RenameAllowsWhatChangesNoMeaning) {
  EXPECT_EQ(refusal("sum;", "origin"), "");
  EXPECT_EQ(refusal("sum;", "SUM"), "");
  EXPECT_EQ(refusal("x, y", "n"), "");
  EXPECT_TRUE(with("origin.x := size;", "¦origin.x := true;")
                  .ask("rename", {{"newName", "o"}})
                  .contains("changes"));
}

TEST_F(LspFeature, RenameRefusesBadNames) {
  EXPECT_EQ(refusal("sum;", "Begin"), "`Begin` is a reserved word");
  for (const char* name : {"", " ", "2x", "a b", " a", "a_b", "año", "a;", "{a}", "a\n"}) {
    EXPECT_THAT(refusal("sum;", name), HasSubstr("is not a valid name")) << name;
  }
  EXPECT_THAT(refusal("begin", "x"), HasSubstr("no declared name"));
  EXPECT_THAT(with("move(origin);", "move(¦origin").ask("prepareRename").value("message", ""),
              HasSubstr("line 17"));
}

TEST_F(LspFeature, RenameRefusesClashesAndCaptures) {
  EXPECT_THAT(refusal("sum;", "N"), HasSubstr("would cause an error on line 6"));
  EXPECT_THAT(refusal("x, y", "y"), HasSubstr("would cause an error on line 3"));
  // These would compile, to another program.
  for (const char* source : {
           "program p; var a: integer; procedure q(); var ¦b: integer;\nbegin b := a; end;\n"
           "begin q(); end.",
           "program p; var ¦b: integer; procedure q(); var a: integer;\nbegin a := b; end;\n"
           "begin q(); end.",
           "program p; var ¦b: integer; begin b := 1;\nwrite(a); end.",
       }) {
    editor_.open(source);
    EXPECT_EQ(editor_.ask("rename", {{"newName", "a"}}).value("message", ""),
              "renaming to `a` would change what the name on line 2 means");
  }
}

TEST_F(LspFeature, OutlineNests) {
  Json outline = at("size").ask("documentSymbol");
  ASSERT_THAT(each(outline, "name"), ElementsAre("size", "point", "n", "origin", "twice", "move"));
  EXPECT_THAT(each(outline[1]["children"], "name"), ElementsAre("x", "y"));
  EXPECT_THAT(outline[3]["children"], IsEmpty());
  EXPECT_THAT(each(outline[4]["children"], "name"), ElementsAre("sum"));
  EXPECT_EQ(outline[4]["detail"], "(n: integer): integer");
  EXPECT_EQ(outline[4]["range"], make_range(4, 0, 9, 4));
  EXPECT_EQ(outline[4]["selectionRange"], make_range(4, 9, 4, 14));
}

TEST_F(LspFeature, CompletesFieldsInUnfinishedText) {
  for (const char* typed : {"p.¦", "P.x¦", "n := p.¦", "if (p.¦", "write(1 + p . ¦)", "@p.¦;",
                            "for (n := 1 to twice(p.¦", "p.¦\n  n := 1;", "n := ; p.¦"}) {
    EXPECT_THAT(offered("p.y := twice(n);", typed), ElementsAre("x", "y")) << typed;
  }
  const std::string rest = kShapes.substr(kShapes.find("p.y"));
  EXPECT_THAT(offered(rest, "p.¦"), ElementsAre("x", "y"));
  EXPECT_THAT(offered(rest, "n := p.¦\n"), ElementsAre("x", "y"));
  EXPECT_THAT(offered("move(origin);", "origin.¦"), ElementsAre("x", "y"));
  EXPECT_THAT(offered("move(origin);", "p.¦"), IsEmpty());
  EXPECT_THAT(offered("move(origin);", "n.¦"), IsEmpty());
  EXPECT_THAT(offered("end.", "end.¦"), IsEmpty());
}

TEST_F(LspFeature, CompletesTheNamesInSightAndTheKeywordsThatFit) {
  EXPECT_THAT(
      offered("twice := sum;", "twice := s¦"),
      UnorderedElementsAre("size", "point", "n", "origin", "twice", "sum", "true", "false"));
  EXPECT_THAT(offered(kShapes.substr(kShapes.find("twice := sum")), "\n  ¦"),
              AllOf(IsSupersetOf({"sum", "if", "end"}), Not(Contains("then"))));
  EXPECT_THAT(offered("move(origin);", "m¦"), AllOf(Contains("move"), Not(Contains("sum"))));
  EXPECT_THAT(offered("move(origin);", "if (true) t¦"), ElementsAre("then"));
  EXPECT_THAT(offered("move(origin);", "n := ;\nn := 1;\nif (true) ¦"), ElementsAre("then"));
  EXPECT_THAT(offered(kShapes, "¦"), ElementsAre("program"));
}

TEST_F(LspFeature, CompletesNothingInCommentsAndLiterals) {
  for (const char* typed : {"{ origin.¦ }", "// origin.¦", "write(\"origin.¦\");", "write(\"o¦"}) {
    EXPECT_THAT(offered("move(origin);", typed), IsEmpty()) << typed;
  }
}

TEST_F(LspFeature, SemanticTokensFollowTheLegend) {
  const Json legend = Connection().request(
      "initialize")["result"]["capabilities"]["semanticTokensProvider"]["legend"];
  editor_.open(
      "program p; { 😀\r\n\r\n b } const c = 1;\n"
      "procedure q(a: integer); begin write(\"é\"); q(a + c) end;");
  const std::vector<int> data = editor_.ask("semanticTokens/full").at("data");
  std::string seen;
  int line = 0;
  int column = 0;
  for (std::size_t index = 0; index < data.size(); index += 5) {
    line += data[index];
    column = data[index + 1] + (data[index] == 0 ? column : 0);
    seen += editor_.text_in(make_range(line, column, line, column + data[index + 2])) + ":" +
            legend.at("tokenTypes").at(data[index + 3]).get<std::string>();
    for (int bit = 0; (data[index + 4] >> bit) != 0; ++bit) {
      if ((data[index + 4] >> bit & 1) != 0) {
        seen += "." + legend.at("tokenModifiers").at(bit).get<std::string>();
      }
    }
    seen += "|";
  }
  EXPECT_EQ(seen,
            "program:keyword|{ 😀:comment| b }:comment|const:keyword|"
            "c:variable.declaration.readonly|=:operator|1:number|procedure:keyword|"
            "q:function.declaration|a:parameter.declaration|integer:keyword|begin:keyword|"
            "write:keyword|\"é\":string|q:function|a:parameter|+:operator|c:variable.readonly|"
            "end:keyword|");
}

}  // namespace
}  // namespace pasqal::lsp_test
