// The life of a connection, the text that it keeps, and what it makes of bad input.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>

#include "lsp/editor.h"

namespace pasqal::lsp_test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

const std::string kUndeclared = "program p;\nbegin\n  x := 1;\nend.\n";

void expect_still_serving(Editor& editor) {
  editor.open(kUndeclared, "after.p");
  EXPECT_THAT(each(editor.diagnostics(), "code"), ElementsAre("undeclared-name"));
}

TEST(LspLife, HoldsMessagesToTheirOrder) {
  Connection server({"--stdio"});
  server.notify("textDocument/didOpen", {{"textDocument", {{"uri", "a.p"}, {"text", "?"}}}});
  EXPECT_EQ(server.request("textDocument/hover")["error"]["code"], -32002);
  EXPECT_EQ(server.request("initialize")["result"]["capabilities"]["textDocumentSync"]["change"],
            2);
  EXPECT_EQ(server.request("initialize")["error"]["code"], -32600);
  EXPECT_EQ(server.request("no/suchThing")["error"]["code"], -32601);
  server.notify("$/cancelRequest", {{"id", 1}});
  EXPECT_EQ(server.request("shutdown").at("result"), nullptr);
  EXPECT_EQ(server.request("textDocument/hover")["error"]["code"], -32600);
  EXPECT_THAT(server.notices, IsEmpty());
  server.notify("exit");
  EXPECT_THROW(server.receive(), std::runtime_error);
  EXPECT_EQ(server.finish(), 0);
}

TEST(LspLife, EndsWithOneIfTheEditorLeavesWithoutAShutdown) {
  Editor editor;
  editor.write("Content-Length: 100\r\n\r\n{");
  EXPECT_EQ(editor.finish(), 1);
}

TEST(LspLife, RefusesWrongFlags) {
  EXPECT_EQ(Connection({"--language", "cobol"}).finish(), 2);
}

TEST(LspLife, SpeaksTheLanguageOfTheFlagOrElseOfTheEditor) {
  const auto message = [](Words flags, const std::string& locale) {
    Editor editor(std::move(flags), {{"locale", locale}});
    editor.open(kUndeclared);
    return editor.diagnostics()[0].value("message", "");
  };
  EXPECT_THAT(message({}, "es-419"), HasSubstr("declarad"));
  EXPECT_THAT(message({}, "fr"), HasSubstr("declared"));
  EXPECT_THAT(message({"--lang", "es"}, "en"), HasSubstr("declarad"));
}

TEST(LspSync, PublishesUnaskedAndClearsOnClose) {
  Editor editor;
  editor.open(kUndeclared);
  Json published = editor.receive()["params"];
  EXPECT_EQ(published["version"], 1);
  EXPECT_EQ(published["diagnostics"][0]["range"], make_range(2, 2, 2, 3));
  editor.change(make_range(1, 0, 1, 0), "\n");
  published = editor.receive()["params"];
  EXPECT_EQ(published["version"], 2);
  EXPECT_EQ(published["diagnostics"][0]["range"], make_range(3, 2, 3, 3));
  editor.notify("textDocument/didClose", {{"textDocument", {{"uri", editor.uri()}}}});
  EXPECT_EQ(editor.receive()["params"]["diagnostics"], Json::array());
  EXPECT_EQ(editor.ask("documentSymbol"), nullptr);
}

TEST(LspSync, TellsTheLanguageByFlagTypeOrExtension) {
  Editor editor;
  editor.open(kUndeclared, "a.txt", "pasqal");
  EXPECT_EQ(editor.diagnostics().size(), 1);
  editor.open(kUndeclared, "B.P", "pascal");
  EXPECT_EQ(editor.diagnostics().size(), 1);
  editor.open(kUndeclared, "c.txt", "plaintext");
  EXPECT_THAT(editor.receive()["params"].value("message", ""), HasSubstr("--language"));
  Editor told({"--language", "pasqal"});
  told.open(kUndeclared, "c.txt", "plaintext");
  EXPECT_EQ(told.diagnostics().size(), 1);
}

TEST(LspSync, CountsInUtf16WhateverTheLineEndsAndTheMark) {
  for (const char* end : {"\n", "\r\n", "\r"}) {
    Editor editor;
    editor.open(std::string("\uFEFF{ñ😀} program p; var n¦: integer;") + end + "begin" + end +
                "\twrite(\"😀€😀\"); n := m;" + end + "end.\x1A");
    EXPECT_EQ(editor.ask("definition")["range"], make_range(0, 22, 0, 23));
    EXPECT_EQ(editor.diagnostics()[0]["range"], make_range(2, 22, 2, 23));
    editor.change(make_range(2, 22, 2, 23), "n");
    EXPECT_THAT(editor.diagnostics(), IsEmpty());
  }
}

TEST(LspSync, RandomEditsEndWhereOpeningTheResultDoes) {
  const Words pieces{"\r", "\n", "\r\n", "😀", "é", " ", "n", ":=", ";", "{", "}", "\"", "12", ""};
  std::mt19937 random(1);
  Editor editor;
  Editor fresh;
  for (int edit = 0; edit < 600; ++edit) {
    if (edit % 30 == 0) {
      editor.open("\uFEFFprogram p;\r\nvar n: integer;\rbegin\n  n := 1; { 😀 }\r\nend.");
    }
    const std::size_t begin = random() % (editor.text().size() + 1);
    const std::size_t end = begin + (random() % 4);
    const std::string& piece = pieces[random() % pieces.size()];
    editor.change({{"start", editor.position_at(begin)}, {"end", editor.position_at(end)}}, piece);
    fresh.open(editor.text());
    ASSERT_EQ(editor.ask("semanticTokens/full"), fresh.ask("semanticTokens/full")) << editor.text();
    ASSERT_EQ(editor.diagnostics(), fresh.diagnostics()) << editor.text();
  }
}

TEST(LspSync, TakesWholeTextsAndPlacesPastTheEnd) {
  Editor editor;
  editor.open("?");
  const Json changes{{{"text", "program p\r\nbegin"}},
                     {{"range", make_range(0, 99, 0, 99)}, {"text", ";"}},
                     {{"range", make_range(7, 0, 9, 9)}, {"text", " end."}},
                     {{"range", make_range(-1, -1, 0, 0)}, {"text", " "}}};
  editor.notify("textDocument/didChange",
                {{"textDocument", {{"uri", editor.uri()}}}, {"contentChanges", changes}});
  EXPECT_THAT(editor.diagnostics(), IsEmpty());
}

TEST(LspSync, GivesUpAFileWhoseChangeIsMalformed) {
  Editor editor;
  editor.open("program p; var ¦n: integer; begin n := 1; end.");
  editor.notify("textDocument/didChange", {{"textDocument", {{"uri", editor.uri()}}},
                                           {"contentChanges", {{{"range", 1}, {"text", "x"}}}}});
  EXPECT_EQ(editor.ask("rename", {{"newName", "m"}}), nullptr);
  EXPECT_THAT(Json(editor.notices).dump(), HasSubstr("open it again"));
}

TEST(LspSync, KeepsColumnsPastBytesThatAreNoText) {
  Editor editor;
  editor.open("");
  editor.send(R"({"method":"textDocument/didChange","params":{"textDocument":{"uri":")" +
              editor.uri() + R"("},"contentChanges":[{"text":"{\ud83d \ud83d\ude00 \\ud83d )" +
              "\xE9" + R"(} program p; begin x(); end."}]}})");
  EXPECT_EQ(editor.diagnostics()[0]["range"], make_range(0, 33, 0, 34));
}

TEST(LspJunk, AnswersEachBadMessageWithItsError) {
  const std::vector<std::pair<std::string, int>> cases{
      {"", -32700},
      {"{\"id\":", -32700},
      {"\"\\", -32700},
      {"\xFF\xFE", -32700},
      {"{\"id\":1e999}", -32700},
      {std::string(1'000'000, '[') + std::string(1'000'000, ']'), -32700},
      {"[]", -32600},
      {"7", -32600},
      {R"({"id":1,"method":7})", -32600},
      {R"({"id":[],"method":"shutdown"})", -32600},
      {R"({"id":"a","method":"textDocument/hover"})", -32602},
      {R"({"id":1,"method":"textDocument/hover","params":{"textDocument":{"uri":7}}})", -32602},
      {std::string(65 << 20, ' '), -32600}};
  Editor editor;
  for (const auto& [body, code] : cases) {
    editor.send(body);
    EXPECT_EQ(editor.receive()["error"]["code"], code) << body.substr(0, 80);
  }
  expect_still_serving(editor);
}

TEST(LspJunk, FindsTheNextHeader) {
  Editor editor;
  editor.write("GET / HTTP/1.1\r\n\r\nContent-Length: -5\r\n\r\nContent-Length: x\r\n\r\n");
  editor.write("Content-Length: 99999999999999999999999\r\n\r\n" + std::string(300'000, '\0'));
  const std::string body = R"({"id":"slow","method":"x"})";
  for (const char byte : "content-length:26\nContent-Type: text/plain\n\n" + body) {
    editor.write({&byte, 1});
  }
  EXPECT_EQ(editor.receive()["id"], "slow");
  expect_still_serving(editor);
}

TEST(LspJunk, SurvivesParametersOfEveryWrongType) {
  Editor editor;
  editor.open("program p; var ¦n: integer; begin n := 1; end.");
  const Json far{{"line", 1e30}, {"character", -1}};
  for (const Json& junk : {Json(), Json(-1), Json("x"), Json::array({1}), Json::object(), far}) {
    for (const char* feature : {"hover", "completion", "references", "rename", "codeAction"}) {
      for (const char* key : {"textDocument", "position", "range", "context", "newName"}) {
        const Json answer = editor.ask(feature, {{key, junk}});
        EXPECT_FALSE(answer.contains("code") && answer["code"] == -32603) << answer;
      }
    }
    for (const char* notice : {"didOpen", "didChange", "didClose"}) {
      editor.notify(std::string("textDocument/") + notice, junk);
      editor.notify(std::string("textDocument/") + notice, {{"textDocument", junk}});
    }
  }
  expect_still_serving(editor);
}

std::string repeated(const std::string& piece, int times) {
  std::string text;
  for (int count = 0; count < times; ++count) {
    text += piece;
  }
  return text;
}

TEST(LspJunk, AnswersAboutExtremeSources) {
  const std::string start = "program p; var ¦n: integer; ";
  const std::vector<std::pair<std::string, bool>> sources{
      {start + "begin n := n" + repeated(" + n", 100'000) + "; end.", true},
      {start + "begin n := " + repeated("(", 1000) + "n" + repeated(")", 1000) + "; end.", true},
      {start + repeated("procedure q(); ", 500) + repeated("begin q(); n := 1; end; ", 500) +
           "begin q(); end.",
       true},
      {start + "begin n := " + repeated("(", 100'000) + "¦", false},
      {repeated(std::string("a\0", 2), 500), false},
      {std::string(17 << 20, ' '), false}};
  Editor editor;
  for (const auto& [source, is_valid] : sources) {
    editor.open(source);
    EXPECT_EQ(std::ranges::count(
                  editor.diagnostics(), 1,
                  [](const Json& diagnostic) { return diagnostic.value("severity", 0); }) == 0,
              is_valid)
        << source.substr(0, 80);
    for (const char* feature : {"hover", "completion", "documentSymbol", "semanticTokens/full"}) {
      EXPECT_FALSE(editor.ask(feature).contains("code")) << feature;
    }
  }
}

}  // namespace
}  // namespace pasqal::lsp_test
