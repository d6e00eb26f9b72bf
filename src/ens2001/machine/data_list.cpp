#include <algorithm>
#include <string>
#include <utility>

#include "ens2001/machine/assembly_errors.h"
#include "ens2001/machine/assembly_warnings.h"
#include "ens2001/machine/line_parser.h"

namespace pasqal::ens2001 {
namespace {

// One more crashes the original.
constexpr std::size_t kMostWords = 1002;

// The original stops storing at the first slip in a list, but it still reads the line to its end.
class DataParser {
 public:
  explicit DataParser(LineScanner& line) : line_(line) {}

  std::vector<Word> parse() && {
    line_.skip_blanks();
    const std::uint32_t begin = line_.offset();
    bool wants_item = true;
    while (!line_.at_end()) {
      if (line_.next_is(',') == wants_item) {
        drop_rest(messages::kDroppedData, line_.word_at(line_.offset()));
      }
      wants_item = line_.take(',');
      if (!wants_item) {
        parse_item();
      }
    }
    if (wants_item && !dropping_) {
      const std::uint32_t end = line_.trimmed_from(begin).end;
      throw LineError{{&messages::kBadData, {end, end}}};
    }
    if (words_.size() > kMostWords) {
      throw LineError{
          {&messages::kLongData, line_.trimmed_from(begin), {std::to_string(words_.size())}}};
    }
    return std::move(words_);
  }

 private:
  void drop_rest(const DiagnosticKind& reason, Span span) {
    if (!dropping_) {
      line_.warn({&reason, span});
    }
    dropping_ = true;
  }

  void parse_item() {
    if (line_.next_is('"')) {
      parse_string();
    } else if (const std::optional<Number> number = line_.take_number()) {
      const std::int32_t value = line_.checked(*number, kWordRange);
      if (!dropping_) {
        words_.push_back(static_cast<Word>(value));
      }
    } else {
      line_.refuse_stray_character();
      throw LineError{{&messages::kBadData, line_.word_at(line_.offset())}};
    }
  }

  void parse_string() {
    const std::uint32_t quote = line_.offset();
    line_.advance(1);
    const std::string_view text = line_.rest().substr(0, line_.rest().find('"'));
    const std::size_t first = text.find_first_not_of(" \t");
    if (text.starts_with(';')) {
      drop_rest(messages::kDroppedString, {quote, quote + 2});
      return;
    }
    if (const std::size_t caret = text.find('^'); caret != std::string_view::npos) {
      const Span span = Span{0, 1}.shifted(line_.offset() + static_cast<std::uint32_t>(caret));
      throw LineError{{&messages::kCaretInString, span}};
    }
    line_.advance(text.size());
    if (!line_.take('"') || first == std::string_view::npos) {
      drop_rest(messages::kDroppedString, line_.span_from(quote));
    }
    if (!dropping_) {
      store_text(text.substr(0, text.find('\0')), quote + 1);
    }
  }

  void store_text(std::string_view text, std::uint32_t offset) {
    constexpr std::string_view kEscapes = "nt0";
    constexpr std::array<Word, 3> kEscaped{'\n', '\t', 0};
    bool warned = false;
    for (std::uint32_t index = 0; index < text.size(); ++index) {
      if (text[index] != '\\') {
        words_.push_back(static_cast<unsigned char>(text[index]));
        continue;
      }
      const char next = index + 1 < text.size() ? text[index + 1] : '\0';
      if (const std::size_t escape = kEscapes.find(next); escape != std::string_view::npos) {
        words_.push_back(kEscaped[escape]);
        ++index;
        continue;
      }
      words_.push_back(static_cast<unsigned char>(next));
      if (!std::exchange(warned, true)) {
        const Span span = Span{index, index + 2}.shifted(offset);
        line_.warn({&messages::kUnknownEscape, span, {excerpt(line_.text_of(span))}});
      }
    }
    words_.push_back(0);
  }

  LineScanner& line_;
  std::vector<Word> words_;
  bool dropping_ = false;
};

}  // namespace

std::vector<Word> parse_data(LineScanner& line) {
  return DataParser(line).parse();
}

}  // namespace pasqal::ens2001
