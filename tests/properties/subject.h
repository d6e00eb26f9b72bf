#pragma once

#include <functional>
#include <string>
#include <vector>

#include "engine/language.h"
#include "properties/plain_parse.h"
#include "support/random.h"

namespace pasqal::properties {

using test_support::Random;

// Gives the text after one change. With nothing to act on, it may give it back as it was.
using Edit = std::function<std::string(const std::string&, const PlainParse&, Random&)>;

// What the properties of edits and of mistakes need to know of a language.
struct Subject {
  const Language& language;
  const TSLanguage* grammar;
  std::function<std::string(Random&)> valid_program;
  std::function<bool(std::string_view)> is_reserved;
  std::vector<std::string> comments;    // Each with what ends it.
  std::vector<Edit> edits = {};         // Beyond those that serve any grammar.
  std::vector<Options> options = {{}};  // The sets to try.
  std::string_view name_node = "identifier";
};

// Fails the test unless, after every edit of many random series, the compilation equals a cold one.
void check_incremental_equals_cold(const Subject& subject);

// Makes one-token syntax mistakes and prints how they are reported. Fails the test if one is
// accepted, or if fewer than 90% give exactly one error within a line of the change.
void check_one_mistake_one_error(const Subject& subject);

}  // namespace pasqal::properties
