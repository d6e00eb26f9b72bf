#include "daemon/lsp/buffer.h"

#include <algorithm>

namespace pasqal::lsp {

void Buffer::replace(Point from, Point to, std::string_view text) {
  const auto [begin, end] = std::minmax({offset_of(from), offset_of(to)});
  splice(begin, end, text);
}

std::size_t Buffer::offset_of(Point point) const {
  if (point.line >= line_starts_.size()) {
    return text_.size();
  }
  const std::size_t start = line_starts_[point.line];
  const std::string_view rest = text().substr(start);
  return start + bytes_in_utf16_units(rest.substr(0, rest.find_first_of("\r\n")), point.character);
}

bool Buffer::starts_line(std::size_t offset) const {
  return offset == 0 || text_[offset - 1] == '\n' ||
         (text_[offset - 1] == '\r' && text_[offset] != '\n');
}

void Buffer::splice(std::size_t begin, std::size_t end, std::string_view text) {
  text_.replace(begin, end - begin, text);
  // Both edges are looked at again, since the edit may bring a CR and an LF together.
  std::vector<std::size_t> starts;
  for (std::size_t offset = begin; offset <= begin + text.size(); ++offset) {
    if (starts_line(offset)) {
      starts.push_back(offset);
    }
  }
  const auto later = line_starts_.erase(std::ranges::lower_bound(line_starts_, begin),
                                        std::ranges::upper_bound(line_starts_, end));
  for (auto start = later; start != line_starts_.end(); ++start) {
    *start = *start - end + begin + text.size();
  }
  line_starts_.insert(later, starts.begin(), starts.end());
}

}  // namespace pasqal::lsp
