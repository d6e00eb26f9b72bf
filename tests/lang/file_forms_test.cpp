#include <map>

#include "base/encoding.h"
#include "base/unicode.h"
#include "lang/every_language.h"

namespace pasqal::test_support {
namespace {

using ::testing::ElementsAre;

std::string with_line_ends(std::string_view text, const Strings& ends) {
  std::string result;
  std::size_t count = 0;
  for (const char c : text) {
    result += c == '\n' ? ends[count++ % ends.size()] : std::string(1, c);
  }
  return result;
}

std::string as_utf16(std::string_view text) {
  std::string bytes = "\xFF\xFE";
  while (!text.empty()) {
    const Character character = decode_character(text);
    bytes += static_cast<char>(character.code & 0xFF);
    bytes += static_cast<char>(character.code >> 8);
    text.remove_prefix(character.length);
  }
  return bytes;
}

std::string indented_with_no_break_spaces(std::string text) {
  for (std::size_t at = text.find("\n "); at != std::string::npos; at = text.find("\n ", at)) {
    text.replace(at + 1, 1, "\xC2\xA0");
  }
  return text;
}

TEST_P(EveryLanguage, ReadsFilesAsTheyAreReallySaved) {
  for (const auto& entry : std::filesystem::directory_iterator(cases_folder())) {
    if (entry.path().extension() != language().extension()) {
      continue;
    }
    const std::string text = normalise_text(read_file(entry.path()));
    Checked clean(GetParam(), text);
    const std::map<std::string, std::string> forms{
        {"CRLF", with_line_ends(text, {"\r\n"})},
        {"CR", with_line_ends(text, {"\r"})},
        {"mixed", with_line_ends(text, {"\r\n", "\n"})},
        {"BOM", "\xEF\xBB\xBF" + text},
        {"Ctrl-Z", text + "\x1A"},
        {"UTF-16", as_utf16(text)},
        {"no final newline", text.substr(0, text.find_last_not_of('\n') + 1)},
        {"no-break spaces", indented_with_no_break_spaces(text)}};
    for (const auto& [name, bytes] : forms) {
      SCOPED_TRACE(entry.path().filename().string() + " with " + name);
      Checked saved(GetParam(), bytes);
      EXPECT_EQ(saved.errors(), clean.errors());
      EXPECT_EQ(saved.warnings(), clean.warnings());
      EXPECT_EQ(saved.compilation().build().artifacts, clean.compilation().build().artifacts);
    }
  }
}

TEST_P(EveryLanguage, RefusesBinaryAndHugeFilesWithOneError) {
  EXPECT_THAT(Checked(GetParam(), "\177ELF\2\1\1" + std::string(500, '\0') + "\1\2\3").errors(),
              ElementsAre("1:binary-file"));
  EXPECT_THAT(Checked(GetParam(), std::string(kMaxSourceBytes + 1, ' ')).errors(),
              ElementsAre("1:file-too-large"));
}

}  // namespace
}  // namespace pasqal::test_support
