#include "protocol/wire.h"

#include <gtest/gtest.h>

namespace pasqal::protocol {
namespace {

constexpr std::size_t kVersionOffset = 4;
constexpr std::size_t kKindOffset = 8;
constexpr std::size_t kPayloadOffset = 16;

// No field has its default value.
Request full_request() {
  return {.command = Command::Show,
          .working_directory = "/home/año",
          .paths = {"a.p", "", std::string("b\0c", 3)},
          .language = "PasQal",
          .options = {0, "ens2001", "A", true},
          .warnings_as_errors = true,
          .format = report::Format::Json,
          .locale = Locale::Spanish,
          .colour_out = true,
          .colour_err = true,
          .output = "x.ens",
          .out_dir = "out",
          .force = true,
          .subject = "quads",
          .scope = "f",
          .build = "1@2"};
}

TEST(Wire, EveryKindOfFrameComesBackUnchanged) {
  for (const Frame& frame : {Frame(full_request()), Frame(Answer{ExitCode::Trouble, "out", "err"}),
                             Frame(Progress{3, 70000}), Frame(Declined{true})}) {
    const std::string bytes = encode(frame);
    const Decoded decoded = decode(bytes + "the next frame");
    EXPECT_EQ(decoded.result, Decoding::Complete);
    EXPECT_EQ(decoded.frame, frame);
    EXPECT_EQ(decoded.length, bytes.size());
  }
}

TEST(Wire, EveryPrefixOfAFrameIsIncomplete) {
  const std::string bytes = encode(full_request());
  for (std::size_t length = 0; length < bytes.size(); ++length) {
    EXPECT_EQ(decode(bytes.substr(0, length)).result, Decoding::Incomplete) << length;
  }
}

TEST(Wire, AnotherVersionIsToldFromItsFirstEightBytes) {
  std::string bytes = encode(full_request());
  ++bytes[kVersionOffset];
  EXPECT_EQ(decode(bytes.substr(0, kKindOffset)).result, Decoding::OtherVersion);
}

TEST(Wire, ForeignBytesAreMalformedAtOnce) {
  EXPECT_EQ(decode("G").result, Decoding::Malformed);
}

TEST(Wire, ValuesOutOfRangeAreMalformed) {
  const std::size_t length_of_first_text = kPayloadOffset + 6;
  for (const std::size_t offset : {kKindOffset, kPayloadOffset, length_of_first_text}) {
    std::string bytes = encode(full_request());
    bytes[offset] = 100;
    EXPECT_EQ(decode(bytes).result, Decoding::Malformed) << offset;
  }
}

}  // namespace
}  // namespace pasqal::protocol
