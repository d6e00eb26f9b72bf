#pragma once

#include <span>

#include "optimiser/body.h"
#include "optimiser/loops.h"
#include "optimiser/values.h"

// The passes of -O1. Each takes time linear in the body, and keeps what the program does.
namespace pasqal::optimiser {

struct Optimised {
  Body body;
  Values values;
};

// All the passes in their order. `sharing` is like `Procedure::variables`.
Optimised optimise(const ir::Procedure& procedure, std::span<const Sharing> sharing);

// Joins a step to the next when a temporary only carries its result there: a comparison and its
// branch, or any result and its copy.
void fuse_neighbours(Body& body);

// Sends jumps to where they end up, and drops those that go nowhere and code that nothing reaches.
void thread_jumps(Body& body);

// Makes a loop whose index nothing reads count its passes down to zero, which takes no comparison.
// Returns whether `loops` is out of date.
bool count_loops_down(Body& body, const Values& values, const Loops& loops);

// Tracks the range of each value and what it is a copy of. Folds constants and branches, replaces
// copies, and notes which comparisons cannot overflow.
void propagate(Body& body, const Values& values, const Loops& loops);

// Moves the increment of a loop above its body, so that each pass ends in one branch and no jump.
void invert_loops(Body& body);

// Drops what computes or stores a value that is never read.
void remove_dead_stores(Body& body, const Values& values);

// Drops the zeroing of a record or set that is filled before anything can read it.
void remove_dead_clears(Body& body);

// Writes neighbouring pieces of fixed text as one.
void merge_output(Body& body);

}  // namespace pasqal::optimiser
