#include <cstdlib>
#include <iostream>
#include <string_view>

#include "support/benchmark_program.h"

int main(int count, char** arguments) {
  using pasqal::test_support::Dialect;
  const int functions = count > 1 ? std::atoi(arguments[1]) : 0;
  const bool pascal = count == 3 && std::string_view(arguments[2]) == "--pascal";
  if (functions <= 0 || (count != 2 && !pascal)) {
    std::cerr << "usage: benchmark_program FUNCTIONS [--pascal]\n";
    return 2;
  }
  std::cout << benchmark_program(functions, pascal ? Dialect::FreePascal : Dialect::PasQal);
}
