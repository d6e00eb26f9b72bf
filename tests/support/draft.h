#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

// A draft is a generated program in which some parts carry a simpler alternative. Shrinking takes
// one alternative at a time, so it needs to know nothing of the language.
namespace pasqal::test_support {

// Both arguments may hold reducible parts of their own.
std::string reducible(std::string_view simpler, std::string_view full);

inline std::string removable(std::string_view full) {
  return reducible("", full);
}

// The program, with every part in full.
std::string render(std::string_view draft);

std::size_t count_reductions(std::string_view draft);

// The draft with its part number `index`, in text order, replaced by the simpler alternative.
std::string reduce(std::string_view draft, std::size_t index);

// Unlike `+`, a braced list fixes the order in which random parts are drawn.
std::string join(std::initializer_list<std::string_view> parts);

// Each line of a draft starts with its line break.
std::string indented(std::string_view lines);

}  // namespace pasqal::test_support
