#pragma once

#include <cstdint>
#include <string>

namespace pasqal::test_support {

// The draft (see support/draft.h) of a well-typed MiniLeng program that ends, reads no input, and
// reads no local before assigning it. Some end in a trap. `size`, from 0 to 100, scales it.
std::string generate_minileng(std::uint64_t seed, int size);

}  // namespace pasqal::test_support
