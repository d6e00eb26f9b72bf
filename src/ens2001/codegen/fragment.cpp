#include "ens2001/codegen/fragment.h"

#include "ens2001/codegen/convention.h"
#include "ens2001/codegen/fragment_writer.h"
#include "ens2001/codegen/translator.h"

namespace pasqal::ens2001 {

optimiser::Body prepare_body(const ir::Procedure& procedure, const Summary&, bool) {
  return optimiser::Body(procedure);
}

Fragment generate_fragment(const ir::Procedure& procedure, const Summary& summary, bool optimising,
                           LineSpans* spans) {
  const optimiser::Body body = prepare_body(procedure, summary, optimising);
  Code code;
  code.label_count = body.label_count;
  code.instructions.reserve(3 * body.steps.size());
  const auto convention = make_stack_convention(body, summary, code);
  translate(body, *convention, code);
  return write_fragment(body, convention->homes(), code, spans);
}

}  // namespace pasqal::ens2001
