#pragma once

#include <string_view>
#include <vector>

#include "engine/language.h"
#include "properties/drafts.h"

namespace pasqal::properties {

// One way to compile and run a program.
struct Route {
  std::string_view name;  // Part of a file's name in `PASQAL_DUMP`.
  Options options;
};

struct Comparison {
  const Language& language;
  DraftGenerator generate;
  // A program that does not fit the first one's machine is set aside. It must fit all the others.
  std::vector<Route> routes;
  std::vector<const DiagnosticKind*> allowed_faults = {};
  int usual_programs = 400;
};

// Fails the test unless each generated program prints the same, and fails in the same way on the
// same line, on the quadruple interpreter and by every route.
void check_agreement(const Comparison& comparison);

}  // namespace pasqal::properties
