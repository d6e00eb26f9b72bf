#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace pasqal::ens2001 {

// Writes assembly in columns, one piece of a line at a time.
class AssemblyWriter {
 public:
  explicit AssemblyWriter(std::string& text) : text_(text), line_start_(text.size()) {}

  std::string& text() { return text_; }
  std::uint32_t finished_lines() const { return finished_lines_; }

  // After the label's name. One too long for its column gets a line of its own.
  void end_label();
  void mnemonic(std::string_view name);
  // Takes any text: what is not the first line, or is too long, or not printable, is left out.
  void comment(std::string_view remark);
  void end_line();

  // Whole lines of DATA: the bytes and a zero.
  void string_data(std::string_view bytes);
  // A whole line that sets aside zeroed words.
  void zeros(std::int32_t words);

 private:
  void pad_to(std::size_t column);

  std::string& text_;
  std::size_t line_start_;
  std::uint32_t finished_lines_ = 0;
};

}  // namespace pasqal::ens2001
