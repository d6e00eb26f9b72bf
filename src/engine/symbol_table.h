#pragma once

#include <cstdint>
#include <memory_resource>
#include <span>
#include <unordered_map>
#include <vector>

#include "base/span.h"
#include "engine/symbol.h"

namespace pasqal {

struct Uses {
  bool read = false;  // Or called, or named.
  bool written = false;

  Uses& operator|=(Uses other) {
    read = read || other.read;
    written = written || other.written;
    return *this;
  }
  bool any() const { return read || written; }
};

inline constexpr Uses kRead{.read = true};
inline constexpr Uses kWritten{.written = true};
inline constexpr Uses kReadAndWritten{.read = true, .written = true};

struct Binding {
  SymbolPtr symbol;
  Span span;  // Of its name where it is declared.
  Uses uses = {};
};

// The names in force at one point of a text: a stack, on which a name hides its like below.
class SymbolTable {
 public:
  using Index = std::int32_t;
  static constexpr Index kAbsent = -1;

  void push(Binding binding);
  // Drops the bindings of `level` and deeper.
  void close(std::int32_t level);
  void truncate(Index count);

  // Bindings from further out than `lowest_level` do not count.
  Index find(Fingerprint key, std::int32_t lowest_level) const;

  Index size() const { return static_cast<Index>(bindings_.size()); }
  Binding& operator[](Index index) { return bindings_[index]; }
  std::span<const Binding> from(Index first) const { return std::span(bindings_).subspan(first); }
  std::span<const Binding> at_level(std::int32_t level) const;

 private:
  std::vector<Binding> bindings_;
  std::vector<Index> hidden_;  // By binding.
  std::pmr::monotonic_buffer_resource arena_;
  std::pmr::unordered_map<std::uint64_t, Index> innermost_{&arena_};
};

}  // namespace pasqal
