#pragma once

#include <sstream>
#include <string>
#include <vector>

#include "ens2001/machine/assembly_format.h"

namespace pasqal::ens2001::testing {

struct Ran {
  std::string output;
  std::vector<std::string> findings;  // `line:code` of each warning and error, then of the fault.
  RunResult result;
};

inline std::string finding(const SourceText& file, const Diagnostic& diagnostic) {
  return std::to_string(file.line_of(diagnostic.span.begin)) + ":" +
         std::string(diagnostic.kind->code);
}

inline Ran run_assembly(const std::string& text, const std::string& input = "",
                        std::uint64_t max_steps = 10'000'000) {
  const SourceText file(text);
  std::istringstream in(input);
  std::ostringstream out;
  Ran ran;
  const auto note = [&](const Diagnostic& found) { ran.findings.push_back(finding(file, found)); };
  ran.result = assembly_format().run(
      file, {.input = in, .output = out, .max_steps = max_steps, .warn = note});
  for (const Diagnostic& error : ran.result.load_errors) {
    note(error);
  }
  if (ran.result.fault) {
    note(*ran.result.fault);
  }
  ran.output = out.str();
  return ran;
}

}  // namespace pasqal::ens2001::testing
