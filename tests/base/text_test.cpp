#include <gtest/gtest.h>

#include "base/diagnostic.h"
#include "base/fingerprint.h"
#include "base/source_text.h"
#include "base/unicode.h"

namespace pasqal {
namespace {

TEST(SourceText, CountsColumnsInCharacters) {
  const SourceText source("a\n\tñ😀x\n");
  EXPECT_EQ(source.position_of(1), (Position{1, 2}));
  EXPECT_EQ(source.position_of(2), (Position{2, 1}));
  EXPECT_EQ(source.position_of(9), (Position{2, 4}));
  EXPECT_EQ(source.position_of(11), (Position{3, 1}));
  EXPECT_EQ(source.line_span(2).in(source.text()), "\tñ😀x");
}

TEST(SourceText, HasOneLineWhenEmpty) {
  const SourceText source;
  EXPECT_EQ(source.line_count(), 1U);
  EXPECT_EQ(source.line_span(1), Span{});
}

TEST(Unicode, RefusesMalformedSequences) {
  for (const char* bytes : {"\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82", "\x80"}) {
    EXPECT_FALSE(is_utf8(bytes)) << printable(bytes);
  }
  EXPECT_TRUE(is_utf8("\xF4\x8F\xBF\xBF"));
}

TEST(Printable, SpellsOutControlsAndStrayBytes) {
  EXPECT_EQ(printable("ñ\t\x1B[0m\n\xE9\xC2\x9B\xE2\x80\x8F"),
            "ñ\t<U+001B>[0m<U+000A><0xE9><U+009B><U+200F>");
}

TEST(Excerpt, KeepsToOneShortLineOfWholeCharacters) {
  EXPECT_EQ(excerpt("one\ntwo"), Phrase("one..."));
  const std::string start(59, 'a');
  EXPECT_EQ(excerpt(start + "ñb"), Phrase(start + "ñ..."));
}

TEST(Phrase, FillsEachLanguageAndLeavesBracesInArguments) {
  const Phrase phrase(Message{"{0} of {1}", "{1}: {0}"}, {Message{"field", "campo"}, "{x}"});
  EXPECT_EQ(phrase.in(Locale::English), "field of {x}");
  EXPECT_EQ(phrase.in(Locale::Spanish), "{x}: campo");
}

TEST(Fingerprint, DependsOnOrderAndOnBoundaries) {
  EXPECT_EQ(Fingerprint().add("a").add("b"), Fingerprint().add("a").add("b"));
  EXPECT_NE(Fingerprint().add("a").add("b"), Fingerprint().add("b").add("a"));
  EXPECT_NE(Fingerprint().add("ab").add(""), Fingerprint().add("a").add("b"));
}

}  // namespace
}  // namespace pasqal
