#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <variant>

#include "protocol/request.h"

// A frame is `PSQL`, then the version, the kind and the payload's length as 32-bit little-endian
// numbers, then the payload. The first eight bytes keep their meaning in every version.
namespace pasqal::protocol {

inline constexpr std::uint32_t kVersion = 1;

// More than any command line that Linux lets through.
inline constexpr std::size_t kMaxRequestBytes = std::size_t{8} << 20;

using Frame = std::variant<Request, Answer, Progress, Declined>;

std::string encode(const Frame& frame);

enum class Decoding { Complete, Incomplete, OtherVersion, Malformed };

struct Decoded {
  Decoding result = Decoding::Incomplete;
  Frame frame = {};        // If complete.
  std::size_t length = 0;  // The bytes that it took.
};

// The first frame of `bytes`, which may be anything at all.
Decoded decode(std::string_view bytes);

}  // namespace pasqal::protocol
