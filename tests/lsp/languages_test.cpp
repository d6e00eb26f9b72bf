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
      if (reference.span.in(text()).starts_with('"')) {
        continue;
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

}  // namespace
}  // namespace pasqal::lsp_test
