#include "base/encoding.h"

#include <iconv.h>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <map>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "base/unicode.h"

namespace pasqal {
namespace {

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view kReplacement = "\xEF\xBF\xBD";
constexpr char kControlZ = '\x1A';

struct Encoding {
  const char* name;
  std::size_t unit_bytes;
};

constexpr Encoding kUtf16Little{"UTF-16LE", 2};
constexpr Encoding kUtf16Big{"UTF-16BE", 2};
constexpr Encoding kWindows1252{"WINDOWS-1252", 1};

// Every save passes through here, so it looks at a word at a time.
bool is_ascii(std::string_view bytes) {
  std::uint64_t seen = 0;
  for (; bytes.size() >= sizeof seen; bytes.remove_prefix(sizeof seen)) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes.data(), sizeof word);
    seen |= word;
  }
  for (const char byte : bytes) {
    seen |= static_cast<unsigned char>(byte);
  }
  return (seen & 0x8080808080808080U) == 0;
}

// Without a mark, UTF-16 shows in the zero byte that goes with each ASCII character.
bool has_zeros_at(std::string_view bytes, std::size_t parity) {
  const std::size_t units = std::min<std::size_t>(bytes.size() / 2, 64);
  std::size_t ascii = 0;
  for (std::size_t unit = 0; unit < units; ++unit) {
    const bool zero = bytes[(2 * unit) + parity] == '\0';
    const bool other_is_zero = bytes[(2 * unit) + 1 - parity] == '\0';
    ascii += zero && !other_is_zero ? 1 : 0;
  }
  return units >= 2 && 2 * ascii > units;
}

// Two characters of Windows-1252 seldom read as one of UTF-8, so the majority is a safe guide.
bool is_mostly_utf8(std::string_view bytes) {
  std::int64_t lead = 0;
  for (std::string_view rest = bytes; !rest.empty();) {
    const Character character = decode_character(rest);
    lead += character.length > 1 ? 1 : 0;
    lead -= character.valid ? 0 : 1;
    rest.remove_prefix(character.length);
  }
  return lead >= 0 || bytes.starts_with(kUtf8Mark);
}

std::string convert(std::string bytes, const Encoding& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.name);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw std::runtime_error(std::string("this system cannot decode ") + encoding.name);
  }
  std::string text(bytes.size() * kReplacement.size(), '\0');
  char* input = bytes.data();
  char* output = text.data();
  std::size_t input_left = bytes.size();
  std::size_t output_left = text.size();
  while (iconv(converter, &input, &input_left, &output, &output_left) == SIZE_MAX) {
    const std::size_t skipped = std::min(encoding.unit_bytes, input_left);
    input += skipped;
    input_left -= skipped;
    output = std::copy(kReplacement.begin(), kReplacement.end(), output);
    output_left -= kReplacement.size();
  }
  iconv_close(converter);
  text.resize(text.size() - output_left);
  return text;
}

// A line pasted from an older file can leave a few bytes of Windows-1252 in UTF-8.
std::string convert_stray_bytes(std::string_view bytes) {
  std::map<char, std::string> converted;
  std::string text;
  while (!bytes.empty()) {
    const Character character = decode_character(bytes);
    if (character.valid) {
      text += bytes.substr(0, character.length);
    } else {
      std::string& stray = converted[bytes.front()];
      if (stray.empty()) {
        stray = convert({bytes.front()}, kWindows1252);
      }
      text += stray;
    }
    bytes.remove_prefix(character.length);
  }
  return text;
}

std::string to_utf8(std::string bytes) {
  if (bytes.starts_with("\xFF\xFE") || has_zeros_at(bytes, 1)) {
    return convert(std::move(bytes), kUtf16Little);
  }
  if (bytes.starts_with("\xFE\xFF") || has_zeros_at(bytes, 0)) {
    return convert(std::move(bytes), kUtf16Big);
  }
  if (is_ascii(bytes) || is_utf8(bytes)) {
    return bytes;
  }
  return is_mostly_utf8(bytes) ? convert_stray_bytes(bytes)
                               : convert(std::move(bytes), kWindows1252);
}

void unify_line_ends(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) {
    return;
  }
  for (std::size_t next = kept; next < text.size(); ++next) {
    if (text[next] != '\r') {
      text[kept++] = text[next];
    } else if (text[next + 1] != '\n') {
      text[kept++] = '\n';
    }
  }
  text.resize(kept);
}

void drop_final_control_z(std::string& text) {
  const std::size_t last = text.find_last_not_of("\x1A\n \t");
  const std::size_t mark = text.find(kControlZ, last == std::string::npos ? 0 : last);
  if (mark != std::string::npos) {
    text.resize(mark);
  }
}

}  // namespace

std::string normalise_text(std::string bytes) {
  std::string text = to_utf8(std::move(bytes));
  if (text.starts_with(kUtf8Mark)) {
    text.erase(0, kUtf8Mark.size());
  }
  unify_line_ends(text);
  drop_final_control_z(text);
  return text;
}

}  // namespace pasqal
