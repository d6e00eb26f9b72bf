#include "report/snippet.h"

#include <gmock/gmock.h>

namespace pasqal::report {
namespace {

Snippet marking(const std::string& line, std::string_view word) {
  const auto begin = static_cast<std::uint32_t>(line.find(word));
  const Span mark{begin, begin + static_cast<std::uint32_t>(word.size())};
  return make_snippet(line, {&mark, 1}, '^');
}

TEST(Snippet, UnderlinesAfterTabsAccentsAndWideCharacters) {
  EXPECT_EQ(marking("a\tx", "x").text, "a   x");
  EXPECT_EQ(marking("a\tx", "x").underline, "    ^");
  EXPECT_EQ(marking("ñe\u0301 año", "año").underline, "   ^^^");
  EXPECT_EQ(marking("漢😀 字", "字").underline, "     ^^");
}

TEST(Snippet, SpellsOutWhatATerminalWouldObey) {
  const Snippet snippet = marking("\x1B\xFFx", "\xFF");
  EXPECT_EQ(snippet.text, "<U+001B><0xFF>x");
  EXPECT_EQ(snippet.underline, "        ^^^^^^");
}

TEST(Snippet, PointsPastTheEndOfTheLine) {
  const Span end{2, 2};
  EXPECT_EQ(make_snippet("ab", {&end, 1}, '^').underline, "  ^");
}

TEST(Snippet, ShowsAWindowOfALongLine) {
  for (const char filler : {'a', '\t', '\x01'}) {
    for (const std::size_t before : {0, 20, 65, 100, 139, 140, 100000}) {
      const Snippet snippet =
          marking(std::string(before, filler) + "X" + std::string(100000, filler), "X");
      EXPECT_LT(snippet.text.size(), 160U);
      EXPECT_THAT(snippet.text, ::testing::EndsWith("..."));
      EXPECT_NE(snippet.text.find('X'), std::string::npos);
      EXPECT_EQ(snippet.underline.find('^'), snippet.text.find('X'));
    }
  }
}

}  // namespace
}  // namespace pasqal::report
