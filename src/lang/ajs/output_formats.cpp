// The outputs have no room for a mark, so a rebuild knows them by how their lines begin. That
// spares an executable `a.out`, or a program's output kept as `x.out`.

#include <algorithm>

#include "base/unicode.h"
#include "lang/ajs/grammar.h"
#include "lang/ajs/lexer.h"
#include "lang/ajs/outputs.h"

namespace pasqal::lang::ajs {
namespace {

bool is_among(std::string_view word, std::string_view list) {
  const std::vector<std::string_view> words = syntax::split_names(list);
  return std::ranges::find(words, word) != words.end();
}

bool is_token_line(std::string_view kind, std::string_view rest) {
  return is_among(kind, "ID INTEGER REAL CHAR STRING") ||
         (!rest.empty() && lower_case(kind) == rest && !is_valid_name(rest));
}

bool is_table_line(std::string_view first_word, std::string_view keyword) {
  return first_word == keyword ||
         (first_word.ends_with(':') && is_valid_name(first_word.substr(0, first_word.size() - 1)));
}

bool is_quadruple(std::string_view first_word) {
  return first_word.starts_with('(') && first_word.ends_with(',') &&
         is_among(first_word.substr(1, first_word.size() - 2),
                  "= + - * / < <= > >= == && || ! label goto gotoc param call function return");
}

bool is_line_of(std::string_view extension, std::string_view line) {
  const std::size_t blank = line.find(' ');
  if (blank == std::string_view::npos) {
    return false;
  }
  const std::string_view first_word = line.substr(0, blank);
  if (extension == ".token") {
    return is_token_line(first_word, line.substr(blank + 1));
  }
  if (extension == ".out") {
    return is_quadruple(first_word);
  }
  return is_table_line(first_word, extension == ".symbol" ? "function" : "type");
}

}  // namespace

bool resembles_output(std::string_view extension, std::string_view head) {
  constexpr std::size_t kLongName = 200;
  const std::size_t last_break = head.rfind('\n');
  if (last_break == std::string_view::npos) {
    // Each of our lines ends in a break, so this is empty or cut short, perhaps within a name.
    const bool is_long = head.size() > kLongName;
    const bool is_table = extension == ".symbol" || extension == ".register";
    return head.empty() || (is_long && (is_line_of(extension, head) ||
                                        (is_table && is_valid_name(head.substr(0, kLongName)))));
  }
  for (head = head.substr(0, last_break + 1); !head.empty();
       head.remove_prefix(head.find('\n') + 1)) {
    if (!is_line_of(extension, head.substr(0, head.find('\n')))) {
      return false;
    }
  }
  return true;
}

}  // namespace pasqal::lang::ajs
