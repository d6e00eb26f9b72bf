// Takes any bytes as a file of each machine's own format, and runs it briefly if it loads.

#include "fuzz/fuzzing.h"
#include "lang/languages.h"

namespace pasqal::fuzzing {

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  for (const MachineFormat* format : machine_formats()) {
    const SourceText file(format->text_of(text_of(data, size)));
    const std::vector<Diagnostic> diagnostics = format->check(file);
    for (const Diagnostic& diagnostic : diagnostics) {
      require_within(diagnostic, file.text());
    }
    const RunResult result =
        run_briefly([&](const RunContext& context) { return format->run(file, context); });
    require(has_errors(diagnostics) == !result.load_errors.empty(),
            "`run` loads exactly what `check` accepts");
    if (result.fault) {
      require_within(*result.fault, file.text());
    }
  }
  return 0;
}

}  // namespace pasqal::fuzzing
