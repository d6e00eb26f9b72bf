#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "daemon/lsp/utf16.h"

namespace pasqal::lsp {

// A text exactly as the editor holds it. Its lines end in LF, CRLF or CR.
class Buffer {
 public:
  std::string_view text() const { return text_; }

  void assign(std::string_view text) { splice(0, text_.size(), text); }
  // A point past the end of its line, or of the text, means that end.
  void replace(Point from, Point to, std::string_view text);

 private:
  std::size_t offset_of(Point point) const;
  void splice(std::size_t begin, std::size_t end, std::string_view text);
  bool starts_line(std::size_t offset) const;

  std::string text_;
  std::vector<std::size_t> line_starts_{0};
};

}  // namespace pasqal::lsp
