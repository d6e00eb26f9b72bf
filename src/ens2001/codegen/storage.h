#pragma once

#include <vector>

#include "ens2001/codegen/addressing.h"
#include "ens2001/codegen/allocation.h"

namespace pasqal::ens2001 {

// Where -O1 keeps everything that a scope names.
struct Storage {
  Homes homes;
  std::int32_t frame_words = 0;  // From IX down. With none, the scope has no frame.
  // Variables of the frame that nested subprograms find through a word at a fixed address.
  std::vector<std::int32_t> published;
  // The fixed words that nested subprograms use, if the scope is recursive. Each activation takes
  // them over, and gives them back as it found them.
  std::vector<Place> borrowed;
};

Storage assign_storage(const optimiser::Optimised& optimised, const Allocation& allocation,
                       const Summary& summary);

}  // namespace pasqal::ens2001
