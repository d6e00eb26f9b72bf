#include "report/snippet.h"

#include <algorithm>
#include <array>

#include "base/unicode.h"

namespace pasqal::report {
namespace {

constexpr std::size_t kTabStop = 4;
constexpr std::size_t kWidest = 140;
constexpr std::size_t kColumnsBeforeMark = 60;
// However narrow its characters are, a snippet ends here.
constexpr std::size_t kMostBytes = 1000;
constexpr std::string_view kEllipsis = "...";

struct CodeRange {
  char32_t first;
  char32_t last;
};

// `wcwidth` would make the output depend on the locales that are installed.
constexpr auto kCombining = std::to_array<CodeRange>({
    {0x0300, 0x036F},
    {0x0483, 0x0489},
    {0x0591, 0x05BD},
    {0x064B, 0x065F},
    {0x1AB0, 0x1AFF},
    {0x1DC0, 0x1DFF},
    {0x2060, 0x2064},
    {0x20D0, 0x20FF},
    {0x3099, 0x309A},
    {0xFE00, 0xFE0F},
    {0xFE20, 0xFE2F},
});
constexpr auto kWide = std::to_array<CodeRange>({
    {0x1100, 0x115F},   {0x231A, 0x231B},   {0x26A1, 0x26A1},   {0x2705, 0x2705},
    {0x2728, 0x2728},   {0x274C, 0x274C},   {0x2753, 0x2755},   {0x2B50, 0x2B50},
    {0x2E80, 0x303E},   {0x3041, 0xA4CF},   {0xAC00, 0xD7A3},   {0xF900, 0xFAFF},
    {0xFE30, 0xFE6F},   {0xFF01, 0xFF60},   {0xFFE0, 0xFFE6},   {0x1F300, 0x1F64F},
    {0x1F680, 0x1F6FF}, {0x1F7E0, 0x1F7EB}, {0x1F900, 0x1FAFF}, {0x20000, 0x3FFFD},
});

bool is_in(std::span<const CodeRange> ranges, char32_t code) {
  return std::ranges::any_of(
      ranges, [&](CodeRange range) { return range.first <= code && code <= range.last; });
}

struct Glyph {
  std::string text;
  std::size_t columns;
};

Glyph glyph_of(std::string_view bytes, Character character, std::size_t column) {
  if (character.code == '\t') {
    const std::size_t columns = kTabStop - (column % kTabStop);
    return {std::string(columns, ' '), columns};
  }
  const std::string text = printable(bytes);
  if (text != bytes) {
    return {text, text.size()};
  }
  if (is_in(kCombining, character.code)) {
    return {text, 0};
  }
  return {text, is_in(kWide, character.code) ? 2U : 1U};
}

// Draws from `start` until the snippet is full, and tells how far into the line that was.
std::size_t draw(std::string_view line, std::size_t start, std::span<const Span> marks, char marker,
                 Snippet& snippet) {
  const auto is_marked = [&](std::size_t offset) {
    return std::ranges::any_of(marks, [&](Span mark) {
      return offset == mark.begin || (mark.begin < offset && offset < mark.end);
    });
  };
  std::string& underline = snippet.underline;
  std::size_t offset = start;
  while (offset < line.size() && offset - start < kMostBytes && underline.size() < kWidest) {
    const Character character = decode_character(line.substr(offset));
    const Glyph glyph =
        glyph_of(line.substr(offset, character.length), character, underline.size());
    snippet.text += glyph.text;
    underline.append(glyph.columns, is_marked(offset) ? marker : ' ');
    if (glyph.columns == 0 && is_marked(offset) && !underline.empty()) {
      underline.back() = marker;
    }
    offset += character.length;
  }
  if (offset < line.size()) {
    snippet.text += kEllipsis;
  } else if (std::ranges::any_of(marks, [&](Span mark) { return mark.begin >= line.size(); })) {
    underline += marker;
  }
  underline.erase(underline.find_last_not_of(' ') + 1);
  return offset;
}

std::size_t window_start(std::string_view line, std::size_t mark) {
  constexpr std::size_t kLongestCharacter = 4;
  std::size_t start = mark;
  for (std::size_t columns = 0; start > 0 && columns < kColumnsBeforeMark;) {
    std::size_t length = std::min(start, kLongestCharacter);
    while (length > 1 && decode_character(line.substr(start - length)).length != length) {
      --length;
    }
    start -= length;
    const std::string_view bytes = line.substr(start, length);
    columns += std::max<std::size_t>(glyph_of(bytes, decode_character(bytes), 0).columns, 1);
  }
  return start;
}

}  // namespace

Snippet make_snippet(std::string_view line, std::span<const Span> marks, char marker) {
  Snippet whole;
  const std::size_t drawn = draw(line, 0, marks, marker, whole);
  const std::size_t mark = marks.empty() ? 0 : std::min<std::size_t>(marks[0].begin, line.size());
  const std::size_t start = window_start(line, mark);
  if (drawn == line.size() || start == 0) {
    return whole;
  }
  Snippet window{std::string(kEllipsis), std::string(kEllipsis.size(), ' ')};
  draw(line, start, marks, marker, window);
  return window;
}

}  // namespace pasqal::report
