#pragma once

#include <cstdint>
#include <string>

namespace pasqal::test_support {

// The draft (see support/draft.h) of a well-typed PasQal program that ends, prints no address, and
// follows no pointer that is unset or dangling. Every reduction that still compiles keeps those
// promises. `size`, from 0 to 100, scales the program.
std::string generate_pasqal(std::uint64_t seed, int size);

}  // namespace pasqal::test_support
