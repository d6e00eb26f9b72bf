#pragma once

#include <cstdint>
#include <vector>

#include "optimiser/body.h"

namespace pasqal::optimiser {

// Temporaries whose lives do not overlap share a word.
struct TemporaryWords {
  std::vector<std::int32_t> word_of;
  std::int32_t count = 0;
};

TemporaryWords pack_temporaries(const Body& body);

// Renumbers the temporaries so that a long body names few.
void reuse_temporaries(Body& body);

}  // namespace pasqal::optimiser
