#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

namespace pasqal::properties {

// What a property makes of one generated program.
struct Verdict {
  enum class Kind : std::uint8_t {
    Holds,
    Fails,
    Invalid,  // It has errors: a failure as generated, a dead end when shrinking.
    TooLarge,
  };

  Kind kind = Kind::Holds;
  std::string details = {};
};

using DraftGenerator = std::function<std::string(std::uint64_t seed, int size)>;

// Judges `count` programs, and fails the test with the smallest that it can make of a bad one.
void check_programs(int count, const DraftGenerator& generate,
                    const std::function<Verdict(const std::string& program)>& judge);

}  // namespace pasqal::properties
