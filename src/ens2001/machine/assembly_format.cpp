#include "ens2001/machine/assembly_format.h"

#include <utility>

#include "ens2001/machine/assembler.h"
#include "ens2001/machine/explanations.h"
#include "ens2001/machine/line_parser.h"
#include "ens2001/machine/simulator.h"

namespace pasqal::ens2001 {
namespace {

// The statement that filled a word. For free memory, the last instruction before it.
Span statement_at(const SourceText& file, const Assembly& assembly, Word address) {
  if (assembly.lines[address] == 0) {
    while (address > 0 && assembly.image.content[address] != Content::Code) {
      --address;
    }
  }
  if (assembly.lines[address] == 0) {
    return {};
  }
  Span line = file.line_span(assembly.lines[address]);
  line.end -= line.in(file.text()).ends_with('\r') ? 1 : 0;
  std::vector<Diagnostic> ignored;
  LineScanner scanner(file.text(), line, ignored);
  try {
    parse_label(scanner);
    return parse_statement(scanner).span;
  } catch (const LineError&) {
    // It holds more than the statement: a byte-order mark, or lines that end in CR alone.
    return line;
  }
}

class AssemblyFormat final : public MachineFormat {
 public:
  std::string_view extension() const override { return ".ens"; }
  std::string_view generated_mark() const override { return kGeneratedMark; }
  std::span<const Explanation> explanations() const override { return machine_explanations(); }

  std::vector<Diagnostic> check(const SourceText& file) const override {
    return assemble(file).diagnostics;
  }

  RunResult run(const SourceText& file, const RunContext& context) const override {
    Assembly assembly = assemble(file);
    if (has_errors(assembly.diagnostics)) {
      return {.load_errors = std::move(assembly.diagnostics)};
    }
    if (context.warn) {
      for (const Diagnostic& warning : assembly.diagnostics) {
        context.warn(warning);
      }
    }
    // A runaway recursion asks for the same few calls tens of thousands of times.
    std::map<Word, Span> located;
    const Locator locate = [&](Word address) {
      const auto [entry, is_new] = located.try_emplace(address);
      if (is_new) {
        entry->second = statement_at(file, assembly, address);
      }
      return entry->second;
    };
    const Stop stop = simulate(assembly.image, context, locate);
    RunResult result{.words = assembly.words, .steps = stop.steps};
    if (stop.reason != StopReason::Halted) {
      result.fault = describe_fault(stop, locate);
    }
    return result;
  }
};

}  // namespace

const MachineFormat& assembly_format() {
  static const AssemblyFormat format;
  return format;
}

}  // namespace pasqal::ens2001
