#pragma once

#include <string>
#include <vector>

#include "properties/subject.h"

namespace pasqal::properties {

std::string replaced(std::string text, Span span, std::string_view replacement);

inline Span start_of(Span span) {
  return {span.begin, span.begin};
}

struct TokenMistake {
  std::string text;
  Span span;                // Of the change, in the new text.
  std::string description;  // In terms of token types, so that like mistakes can be counted.
};

// Deletes, inserts or replaces one token. A new one is of any type in `parse`, with equal odds.
TokenMistake change_one_token(const std::string& text, const PlainParse& parse, Random& random);

// Replaces one token that reads `from`. In `to`, `{0}` stands for some name of the program.
Edit rewrite(std::string_view from, const std::vector<std::string>& to);

// The subject's own edits, and those that need nothing but a syntax tree.
std::vector<Edit> edits_for(const Subject& subject);

}  // namespace pasqal::properties
