#pragma once

#include <string>

namespace pasqal::test_support {

enum class Dialect { PasQal, FreePascal };

// The program `bench`: functions `f0`, `f1`... of 20 lines each, and a main program that prints
// what they give. Both dialects print the same. Function `k` alone holds `s := 1000 + k`, written
// as one number, which makes it easy to edit one body.
std::string benchmark_program(int functions, Dialect dialect = Dialect::PasQal);

// `program` with the first value of `s` in function `k` replaced by `value`.
std::string with_edited_body(std::string program, int k, int value);

}  // namespace pasqal::test_support
