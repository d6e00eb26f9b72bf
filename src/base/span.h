#pragma once

#include <cstdint>
#include <string_view>

namespace pasqal {

// A half-open range of bytes.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  std::uint32_t size() const { return end - begin; }
  bool contains(Span inner) const { return begin <= inner.begin && inner.end <= end; }
  Span shifted(std::uint32_t base) const { return {begin + base, end + base}; }
  Span relative_to(std::uint32_t base) const { return {begin - base, end - base}; }
  std::string_view in(std::string_view text) const { return text.substr(begin, size()); }

  bool operator==(const Span&) const = default;
};

}  // namespace pasqal
