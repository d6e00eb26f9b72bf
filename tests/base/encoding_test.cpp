#include "base/encoding.h"

#include <gtest/gtest.h>

namespace pasqal {
namespace {

using namespace std::string_literals;

TEST(NormaliseText, UnifiesLineEnds) {
  EXPECT_EQ(normalise_text("a\r\nb\rc\nd\r\r\ne\r"), "a\nb\nc\nd\n\ne\n");
}

TEST(NormaliseText, LeavesCleanTextAlone) {
  EXPECT_EQ(normalise_text(""), "");
  EXPECT_EQ(normalise_text("año €\n\tno final newline"), "año €\n\tno final newline");
}

TEST(NormaliseText, DropsOnlyALeadingByteOrderMark) {
  EXPECT_EQ(normalise_text("\xEF\xBB\xBFñ\xEF\xBB\xBF"), "ñ\xEF\xBB\xBF");
}

TEST(NormaliseText, DropsOnlyAFinalControlZ) {
  EXPECT_EQ(normalise_text("end.\r\n\x1A"), "end.\n");
  EXPECT_EQ(normalise_text("end.\x1A\r\n"), "end.");
  EXPECT_EQ(normalise_text("x\x1Ay"), "x\x1Ay");
}

TEST(NormaliseText, KeepsUtf8AroundAStrayByte) {
  EXPECT_EQ(normalise_text("año \xF1 más"), "año ñ más");
  // These two bytes are also one character of UTF-8, but they are outvoted.
  EXPECT_EQ(normalise_text("\xBFS\xCD\xBB \xF1"), "¿SÍ» ñ");
}

TEST(NormaliseText, ReadsWindows1252AndLatin1) {
  EXPECT_EQ(normalise_text("a\xF1o \x93\x80\x94\r\n"), "año “€”\n");
  EXPECT_EQ(normalise_text("\x81"), "\uFFFD");
}

TEST(NormaliseText, ReadsUtf16WithOrWithoutItsMark) {
  EXPECT_EQ(normalise_text("\xFF\xFEx\0\xF1\0\r\0\n\0"s), "xñ\n");
  EXPECT_EQ(normalise_text("\xFE\xFF\0x\0\xF1\xD8\x3D\xDE\0"s), "xñ😀");
  EXPECT_EQ(normalise_text("x\0y\0z\0"s), "xyz");
  EXPECT_EQ(normalise_text("\0x\0y\0z"s), "xyz");
}

TEST(NormaliseText, ReplacesWhatItCannotDecode) {
  EXPECT_EQ(normalise_text("\xFF\xFEx\0\0\xD8y\0z"s), "x\uFFFDy\uFFFD");
  EXPECT_EQ(normalise_text("\xEF\xBB\xBFñ\x81"), "ñ\uFFFD");
}

}  // namespace
}  // namespace pasqal
