// Decodes any bytes as a frame, and as the payload of each kind of frame.

#include "fuzz/fuzzing.h"
#include "protocol/wire.h"

namespace pasqal::fuzzing {
namespace {

using protocol::Decoding;

void decode(std::string_view bytes) {
  const protocol::Decoded decoded = protocol::decode(bytes);
  if (decoded.result != Decoding::Complete) {
    return;
  }
  require(decoded.length <= bytes.size(), "a frame lies within its bytes");
  require(protocol::decode(bytes.substr(0, decoded.length - 1)).result == Decoding::Incomplete,
          "a frame that is cut short is waited for");
  const protocol::Decoded again = protocol::decode(protocol::encode(decoded.frame));
  require(again.result == Decoding::Complete && again.frame == decoded.frame,
          "a frame comes through encoding unchanged");
}

// A header that is right, so that the fuzzer's effort goes into the payload.
std::string framed(const protocol::Frame& kind, std::string_view payload) {
  constexpr std::size_t kLengthOffset = 12;
  std::string bytes = protocol::encode(kind).substr(0, kLengthOffset);
  for (const int shift : {0, 8, 16, 24}) {
    bytes += static_cast<char>(payload.size() >> shift);
  }
  return bytes.append(payload);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes = text_of(data, size);
  decode(bytes);
  decode(framed(protocol::Request(), bytes));
  decode(framed(protocol::Answer(), bytes));
  decode(framed(protocol::Progress(), bytes));
  decode(framed(protocol::Declined(), bytes));
  return 0;
}

}  // namespace pasqal::fuzzing
