#include "base/fingerprint.h"

#include <xxhash.h>

#include <array>

namespace pasqal {

Fingerprint& Fingerprint::add(std::string_view bytes) {
  return add(static_cast<std::int64_t>(XXH3_64bits(bytes.data(), bytes.size())));
}

Fingerprint& Fingerprint::add(std::int64_t number) {
  const std::array<std::uint64_t, 2> both{value_, static_cast<std::uint64_t>(number)};
  value_ = XXH3_64bits(both.data(), sizeof both);
  return *this;
}

}  // namespace pasqal
