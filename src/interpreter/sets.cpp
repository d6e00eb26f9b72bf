#include "interpreter/sets.h"

#include <algorithm>
#include <functional>

namespace pasqal::interpreter {
namespace {

constexpr Word kMembersPerWord = 16;

}  // namespace

bool set_contains(const Word* set, ir::SetBounds bounds, Word value) {
  if (value < bounds.low || value > bounds.high) {
    return false;
  }
  const Word bit = value - bounds.low;
  return ((set[bit / kMembersPerWord] >> (bit % kMembersPerWord)) & 1) != 0;
}

bool assign_range(Word* set, ir::SetBounds bounds, Word first, Word last) {
  if (first <= last && (first < bounds.low || last > bounds.high)) {
    return false;
  }
  std::fill_n(set, bounds.words(), 0);
  for (Word bit = first - bounds.low; bit <= last - bounds.low; ++bit) {
    set[bit / kMembersPerWord] |= Word{1} << (bit % kMembersPerWord);
  }
  return true;
}

void assign_union(Word* set, ir::SetBounds bounds, const Word* left, const Word* right) {
  std::transform(left, left + bounds.words(), right, set, std::bit_or<>());
}

}  // namespace pasqal::interpreter
