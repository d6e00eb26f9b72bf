#include <gtest/gtest.h>

#include "base/run_messages.h"
#include "lang/languages.h"
#include "properties/agreement.h"
#include "support/minileng/generator.h"

namespace pasqal::properties {
namespace {

TEST(MiniLengPrograms, InterpreterAndBothMachinesAgree) {
  check_agreement({.language = *language_named("minileng"),
                   .generate = test_support::generate_minileng,
                   .routes = {{"P", {}},
                              {"O0", {.optimisation = 0, .target = "ens2001"}},
                              {"O1", {.optimisation = 1, .target = "ens2001"}}},
                   .allowed_faults = {&messages::kOverflow, &messages::kDivisionByZero,
                                      &messages::kIndexRange, &messages::kCharacterRange},
                   .usual_programs = 200});
}

}  // namespace
}  // namespace pasqal::properties
