#pragma once

#include <cstdint>
#include <string_view>

namespace pasqal {

// A 64-bit digest. Caches compare one old value with one new, so a false match has odds of 2^-64.
class Fingerprint {
 public:
  Fingerprint& add(std::string_view bytes);
  Fingerprint& add(std::int64_t number);
  Fingerprint& add(Fingerprint other) { return add(static_cast<std::int64_t>(other.value_)); }

  std::uint64_t value() const { return value_; }

  bool operator==(const Fingerprint&) const = default;

 private:
  std::uint64_t value_ = 0;
};

}  // namespace pasqal
