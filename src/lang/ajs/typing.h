#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "engine/checker.h"
#include "lang/ajs/code.h"
#include "lang/ajs/type_set.h"

namespace pasqal::lang::ajs {

// What is known of a body's types before it runs.
struct Typing {
  bool is_sound = true;  // False if an error, here or elsewhere, has left a type unknown.
  // By step: the identity of the type of the value that it pushes, if that can have only one.
  std::vector<Fingerprint> certain;
  // By call: the definitions to choose from when it runs.
  std::vector<std::vector<SignaturePtr>> candidates;
  std::map<std::uint32_t, TypeSet> exits;  // As in `FlowGraph`.
};

// Finds the types that each value may have, and reports what is legal for none of them.
Typing check_types(const Code& code, Checker& checker);

}  // namespace pasqal::lang::ajs
