#include "ens2001/codegen/fragment.h"

#include "ens2001/codegen/convention.h"
#include "ens2001/codegen/fragment_writer.h"
#include "ens2001/codegen/peephole.h"
#include "ens2001/codegen/translator.h"

namespace pasqal::ens2001 {

optimiser::Optimised optimise(const ir::Procedure& procedure, const Summary& summary) {
  std::vector<optimiser::Sharing> sharing(summary.variables.size());
  std::ranges::transform(summary.variables, sharing.begin(), &VariableSummary::sharing);
  return optimiser::optimise(procedure, sharing);
}

Fragment generate_fragment(const ir::Procedure& procedure, const Summary& summary, bool optimising,
                           LineSpans* spans) {
  Code code;
  if (!optimising) {
    const optimiser::Body body(procedure);
    const auto convention = make_stack_convention(body, summary, code);
    translate(body, *convention, code);
    return write_fragment(body, convention->homes(), code, spans);
  }
  optimiser::Optimised optimised = optimise(procedure, summary);
  const auto convention = make_register_convention(optimised, summary, code);
  translate(optimised.body, *convention, code);
  run_peephole(code);
  return write_fragment(optimised.body, convention->homes(), code, spans);
}

}  // namespace pasqal::ens2001
