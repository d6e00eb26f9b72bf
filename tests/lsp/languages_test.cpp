// What the server must do for each language in the table, on that language's examples and cases.

#include "lang/languages.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "engine/analysis.h"
#include "engine/compilation.h"
#include "lsp/editor.h"
#include "properties/project_files.h"

namespace pasqal::lsp_test {
namespace {

class LspLanguage : public testing::TestWithParam<const Language*> {
 protected:
  // Calls `check` for each file, once it is open in the editor and compiled here too.
  template <typename Check>
  void for_each_source(std::string_view folder, const Check& check) {
    const auto paths = properties::sources_in(folder, *GetParam());
    ASSERT_FALSE(paths.empty());
    for (const auto& path : paths) {
      SCOPED_TRACE(path);
      compilation_.update(properties::contents_of(path));
      open(text());
      check();
    }
  }

  void open(std::string_view source) {
    editor_.open(std::string(source), "a" + std::string(GetParam()->extension()));
  }
  std::string_view text() const { return compilation_.source().text(); }

  Compilation compilation_{*GetParam(), {}};
  Editor editor_;
};

TEST_P(LspLanguage, DiagnosticsAreThoseOfCheck) {
  for_each_source("tests/cases", [&] {
    Words codes;
    for (const Diagnostic& diagnostic : compilation_.diagnostics()) {
      codes.emplace_back(diagnostic.kind->code);
    }
    EXPECT_EQ(each(editor_.diagnostics(), "code"), codes);
    EXPECT_TRUE(editor_.ask("documentSymbol").is_array());
    EXPECT_TRUE(editor_.ask("semanticTokens/full").contains("data"));
  });
}

TEST_P(LspLanguage, EveryNameHasAHoverAndCanBeRenamed) {
  for_each_source("examples", [&] {
    ASSERT_FALSE(compilation_.analysis().definitions.empty());
    for (const Analysis::Definition& definition : compilation_.analysis().definitions) {
      const std::string& name = definition.symbol->name;
      open(text());
      editor_.move_to(definition.span.begin);
      EXPECT_THAT(editor_.ask("hover")["contents"].dump(), testing::HasSubstr(name));
      const Json edit = editor_.ask("rename", {{"newName", "fresh9"}});
      ASSERT_TRUE(edit.contains("changes")) << name << ": " << edit;
      editor_.apply(edit);
      EXPECT_THAT(editor_.diagnostics(), testing::IsEmpty()) << name;
    }
  });
}

TEST_P(LspLanguage, EveryNameIsOfferedWhileItsLineIsBeingTyped) {
  for_each_source("examples", [&] {
    const Analysis& analysis = compilation_.analysis();
    for (const Analysis::Reference& reference : analysis.references) {
      if (text()[reference.span.begin - 1] == '"') {
        continue;  // Nothing is offered within quotes.
      }
      const SourceText& source = compilation_.source();
      const Span line = source.line_span(source.line_of(reference.span.begin));
      const std::string before(text().substr(0, reference.span.begin));
      open(before + "¦" + std::string(text().substr(line.end)));
      EXPECT_THAT(each(editor_.ask("completion"), "label"),
                  testing::Contains(analysis.definitions[reference.definition].symbol->name))
          << "after `" << before.substr(line.begin) << '`';
    }
  });
}

INSTANTIATE_TEST_SUITE_P(, LspLanguage, testing::ValuesIn(languages().begin(), languages().end()),
                         [](const auto& tested) { return std::string(tested.param->name()); });

// What only some languages have.
class LspDialect : public testing::Test {
 protected:
  Json rename(const std::string& source, const std::string& name) {
    editor_.open(source, "a.ajs");
    return editor_.ask("rename", {{"newName", name}});
  }

  Editor editor_;
};

TEST_F(LspDialect, QuotedKeysKeepTheirQuotes) {
  editor_.apply(rename(R"(type T = {"a b": int}; let t: T = {"a b": 1}; let n = t["¦a b"];)", "c"));
  EXPECT_EQ(editor_.text(), R"(type T = {"c": int}; let t: T = {"c": 1}; let n = t["c"];)");
}

TEST_F(LspDialect, OverloadsAreRenamedTogetherAndNotMerged) {
  const std::string source =
      "function ¦f(a: int): int { return a; }\nfunction f(a: float): int { return 1; }\n"
      "function g(a: boolean): int { return f(1) + f(1.5); }";
  EXPECT_THAT(rename(source, "g").value("message", ""), testing::HasSubstr("line 3"));
  EXPECT_EQ(rename(source, "h")["changes"][editor_.uri()].size(), 4);
}

TEST_F(LspDialect, AFieldThatMayBeOfAnotherRecordIsNotRenamed) {
  const Json answer = rename(
      "type A = {¦x: int}; type B = {x: int}; let a: A = {x: 1}; let b: B = {x: 2};\n"
      "let v = a; if (tr) { v = b; }\nlet n = v.x;",
      "y");
  EXPECT_EQ(answer.value("message", ""), "cannot tell which record the `x` on line 3 belongs to");
}

TEST_F(LspDialect, CompletesNestedAndDynamicFields) {
  const auto offered = [&](const std::string& typed) {
    editor_.open(R"(type T = {in: {x: int, "y z": int}, w: int}; let t: T; let u = t; )" + typed,
                 "a.ajs");
    return each(editor_.ask("completion"), "label");
  };
  EXPECT_EQ(offered("t.¦"), (Words{"in", "w"}));
  EXPECT_EQ(offered("let n = t.in.¦"), Words{"x"});
  EXPECT_EQ(offered(R"(t["in"].¦)"), Words{"x"});
  EXPECT_THAT(offered("u.¦"), testing::Contains("w"));
}

TEST_F(LspDialect, HoverTellsApartNamesakesOfTwoNameSpaces) {
  editor_.open("var a : value\nvar a : array of 3\nmain a <- 1; ¦a[0] <- a end", "a.ysl");
  EXPECT_EQ(editor_.ask("hover")["contents"]["value"],
            "variable a: array of 3\nGlobal. Takes 3 words at offset 1 of the globals.");
}

}  // namespace
}  // namespace pasqal::lsp_test
