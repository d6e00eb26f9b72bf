#include "ens2001/codegen/assembly_writer.h"

#include <algorithm>

#include "base/unicode.h"
#include "ens2001/codegen/labels.h"

namespace pasqal::ens2001 {
namespace {

constexpr std::size_t kMnemonicColumn = 10;
constexpr std::size_t kCommentColumn = 36;
constexpr std::size_t kLongestComment = 60;
constexpr std::size_t kLongestQuotedString = 200;
constexpr std::size_t kNumbersPerLine = 16;

bool is_printable_ascii(char c) {
  return c >= ' ' && c <= '~';
}

// The original assembler drops or garbles every other string, mostly without a word.
bool can_be_quoted(std::string_view bytes) {
  const auto is_safe = [](char c) {
    return c == '\n' || (is_printable_ascii(c) && c != '"' && c != '\\' && c != '^');
  };
  const std::size_t first_mark = bytes.find_first_not_of(' ');
  return first_mark != std::string_view::npos && bytes[first_mark] != ';' &&
         bytes.size() <= kLongestQuotedString && std::ranges::all_of(bytes, is_safe);
}

}  // namespace

void AssemblyWriter::pad_to(std::size_t column) {
  const std::size_t width = text_.size() - line_start_;
  text_.append(width < column ? column - width : 1, ' ');
}

void AssemblyWriter::end_label() {
  text_ += ':';
  if (text_.size() - line_start_ >= kMnemonicColumn) {
    end_line();
  }
}

void AssemblyWriter::mnemonic(std::string_view name) {
  pad_to(kMnemonicColumn);
  text_ += name;
}

void AssemblyWriter::comment(std::string_view remark) {
  if (text_.size() > line_start_) {
    pad_to(kCommentColumn);
  }
  text_ += "; ";
  std::size_t length = 0;
  while (length < remark.size() && length < kLongestComment) {
    if (is_printable_ascii(remark[length]) || remark[length] == '\t') {
      ++length;
      continue;
    }
    const Character character = decode_character(remark.substr(length));
    if (!character.valid || is_control(character.code)) {
      break;
    }
    length += character.length;
  }
  text_ += remark.substr(0, length);
  if (length < remark.size() && remark[length] != '\n' && remark[length] != '\r') {
    text_ += "...";
  }
  text_.resize(text_.find_last_not_of(" \t") + 1);
}

void AssemblyWriter::end_line() {
  text_ += '\n';
  line_start_ = text_.size();
  ++finished_lines_;
}

void AssemblyWriter::string_data(std::string_view bytes) {
  if (can_be_quoted(bytes)) {
    mnemonic("DATA \"");
    for (const char& c : bytes) {
      text_ += c == '\n' ? std::string_view("\\n") : std::string_view(&c, 1);
    }
    text_ += '"';
    end_line();
    return;
  }
  for (std::size_t start = 0; start <= bytes.size(); start += kNumbersPerLine) {
    mnemonic("DATA ");
    const std::size_t end = std::min(start + kNumbersPerLine, bytes.size() + 1);
    for (std::size_t index = start; index < end; ++index) {
      append_number(text_, index < bytes.size() ? static_cast<unsigned char>(bytes[index]) : 0);
      text_ += index + 1 < end ? "," : "";
    }
    if (start == 0) {
      comment(bytes);
    }
    end_line();
  }
}

void AssemblyWriter::zeros(std::int32_t words) {
  mnemonic(words == 1 ? "DATA " : "RES ");
  append_number(text_, words == 1 ? 0 : words);
  end_line();
}

}  // namespace pasqal::ens2001
