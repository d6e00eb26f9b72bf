#pragma once

#include <initializer_list>

#include "ens2001/codegen/comparison.h"
#include "ens2001/codegen/convention.h"

namespace pasqal::ens2001 {

// Translates the steps that work on whole sets, records and arrays. A small one is handled in
// line, and a large one by a routine.
class Aggregates {
 public:
  Aggregates(const optimiser::Body& body, Convention& convention, Code& code)
      : body_(body), convention_(convention), code_(code), addressing_(convention.homes(), code) {}

  // Each takes the position of its step.
  void clear(std::size_t index);
  void copy_array(std::size_t index);
  void assign_range(std::size_t index);
  void assign_union(std::size_t index);
  Test test_membership(std::size_t index);

 private:
  void call(Routine routine, std::size_t index, std::initializer_list<Source> arguments);

  const optimiser::Body& body_;
  Convention& convention_;
  Code& code_;
  Addressing addressing_;
};

// Whether the step calls a routine that may change R0 to R5.
bool calls_routine(const optimiser::Body& body, const ir::Quad& quad);

}  // namespace pasqal::ens2001
