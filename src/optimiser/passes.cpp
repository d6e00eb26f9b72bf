#include "optimiser/passes.h"

#include "optimiser/temporaries.h"

namespace pasqal::optimiser {

Optimised optimise(const ir::Procedure& procedure, std::span<const Sharing> sharing) {
  Body body(procedure);
  fuse_neighbours(body);
  thread_jumps(body);

  Values values(body, sharing);
  if (!values.covers_all()) {
    reuse_temporaries(body);
    values = Values(body, sharing);
  }
  Loops loops(body, values);
  if (count_loops_down(body, values, loops)) {
    loops = Loops(body, values);
  }
  propagate(body, values, loops);
  invert_loops(body);
  remove_dead_stores(body, values);
  thread_jumps(body);
  remove_dead_clears(body);
  merge_output(body);
  return {std::move(body), std::move(values)};
}

}  // namespace pasqal::optimiser
