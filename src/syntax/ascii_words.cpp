#include "syntax/ascii_words.h"

#include "base/unicode.h"

namespace pasqal::syntax {

std::optional<Token> take_ascii_word(const Grammar& grammar, Scanner& scanner) {
  const std::string_view word = scanner.rest().substr(0, scanner.word_length());
  if (word.empty()) {
    return std::nullopt;
  }
  if (count_characters(word) == word.size()) {
    return scanner.take(grammar.classify_word(word), word.size());
  }
  return scanner.reject(grammar.identifier(), word.size(), Flaw::Malformed, messages::kNameNotAscii,
                        {excerpt(word)});
}

}  // namespace pasqal::syntax
