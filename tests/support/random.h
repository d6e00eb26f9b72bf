#pragma once

#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <random>

namespace pasqal::test_support {

// The same seed gives the same choices everywhere, which the standard distributions do not promise.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::size_t below(std::size_t count) { return engine_() % count; }
  int between(int low, int high) { return low + static_cast<int>(below(high - low + 1)); }
  bool one_in(std::size_t count) { return below(count) == 0; }

  template <typename Items>
  const auto& pick(const Items& items) {
    return items[below(std::size(items))];
  }

  template <typename Item>
  Item among(std::initializer_list<Item> items) {
    return std::data(items)[below(items.size())];
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace pasqal::test_support
