#include <gmock/gmock.h>

#include "support/compilation/checked.h"

namespace pasqal::test_support {
namespace {

using ::testing::ElementsAre;

Strings notes_of(Checked& file) {
  Strings notes;
  for (const Diagnostic& diagnostic : file.compilation().diagnostics()) {
    for (const Note& note : diagnostic.related) {
      const std::uint32_t line = file.compilation().source().line_of(note.span.begin);
      notes.push_back(std::to_string(line) + ": " + note.text.in(Locale::English));
    }
  }
  return notes;
}

TEST(Notes, FollowADeclarationThatMovesWhileTheErrorStaysCached) {
  Checked file("pasqal",
               "program p;\nprocedure f(n: integer); begin write(n); end;\nbegin f(true); end.");
  EXPECT_THAT(notes_of(file), ElementsAre("2: the parameter `n` is declared here"));
  EXPECT_THAT(file.edit("procedure", "\n\nprocedure"), ::testing::IsEmpty());
  EXPECT_THAT(notes_of(file), ElementsAre("4: the parameter `n` is declared here"));
}

TEST(Notes, SayWhyANameIsOutOfSight) {
  Checked file("pasqal", R"(program p;
procedure f(); var hidden: integer; begin g(); end;
procedure g(); begin end;
begin hidden := 1;
  write(hidden); end.)");
  EXPECT_THAT(
      notes_of(file),
      ElementsAre("3: `g` is declared here, but a name must be declared before it is used",
                  "2: this `hidden` can only be seen inside `p.f`", "5: it is used here too"));
}

}  // namespace
}  // namespace pasqal::test_support
