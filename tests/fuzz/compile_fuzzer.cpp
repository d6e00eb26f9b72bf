// Takes any bytes through every language, or through the one that PASQAL_LANGUAGE names: checking,
// an edit, code generation and a short run.

#include "base/fingerprint.h"
#include "fuzz/fuzzing.h"
#include "lang/languages.h"
#include "support/compilation/cold_comparison.h"

namespace pasqal::fuzzing {
namespace {

void compile(const Language& language, const std::string& bytes) {
  // The digest stands in for the choices that a user would make.
  const std::uint64_t digest = Fingerprint().add(bytes).value();
  std::string shorter = bytes;
  shorter.erase(digest % (bytes.size() + 1), 1 + ((digest >> 32) % 12));

  Compilation compilation(language, {.optimisation = (digest >> 48) % 4 == 0 ? 0 : 1});
  compilation.update(bytes);
  compilation.build();
  for (const std::string& version : {shorter, bytes}) {
    compilation.update(version);
    const auto difference = test_support::difference_from_cold(compilation, version);
    require(!difference, "an edit gives what a cold compile does. " + difference.value_or(""));
  }

  for (const Diagnostic& diagnostic : compilation.diagnostics()) {
    require_within(diagnostic, compilation.source().text());
  }
  if (compilation.error_count() > 0 || has_errors(compilation.build().diagnostics)) {
    return;
  }
  const RunResult result =
      run_briefly([&](const RunContext& context) { return compilation.run(context); });
  require(result.load_errors.empty(), "generated code loads");
  if (result.fault) {
    require_within(*result.fault, compilation.source().text());
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const only = std::getenv("PASQAL_LANGUAGE");
  require(only == nullptr || language_named(only) != nullptr, "PASQAL_LANGUAGE names a language");
  for (const Language* language : languages()) {
    if (only == nullptr || language == language_named(only)) {
      compile(*language, text_of(data, size));
    }
  }
  return 0;
}

}  // namespace pasqal::fuzzing
