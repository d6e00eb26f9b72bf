#include <gtest/gtest.h>

#include "base/run_messages.h"
#include "lang/languages.h"
#include "properties/agreement.h"
#include "support/pasqal/generator.h"

namespace pasqal::properties {
namespace {

TEST(PasQalPrograms, InterpreterAndBothLevelsAgree) {
  check_agreement({.language = *language_named("pasqal"),
                   .generate = test_support::generate_pasqal,
                   .routes = {{"O0", {.optimisation = 0}}, {"O1", {.optimisation = 1}}},
                   .allowed_faults = {&messages::kSetRange}});
}

}  // namespace
}  // namespace pasqal::properties
