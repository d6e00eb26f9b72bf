#include "pcode/calc/bytecode_format.h"

#include <array>
#include <utility>

#include "pcode/calc/bytecode.h"
#include "pcode/calc/machine.h"
#include "pcode/calc/messages.h"

namespace pasqal::pcode::calc {
namespace {

constexpr std::string_view kFreshFile = "(the file that `pasqal build` makes from the source)\n";

constexpr auto kExplanations = std::to_array<Explanation>({
    {&kNotBytecode, "(a source, or the output of another translator, named .pbc)\n", kFreshFile,
     true},
    {&kOtherVersion, "(a file made by a later pasqal)\n", kFreshFile, true},
    {&kDamaged, "(a file that was cut short, or saved from a text editor)\n", kFreshFile, true},
});

class BytecodeFormat final : public MachineFormat {
 public:
  std::string_view extension() const override { return ".pbc"; }
  std::string_view generated_mark() const override { return kMagic; }
  std::span<const Explanation> explanations() const override { return kExplanations; }

  std::vector<Diagnostic> check(const SourceText& file) const override {
    const std::variant<Bytecode, Diagnostic> loaded = decode(file.text());
    const Diagnostic* refusal = std::get_if<Diagnostic>(&loaded);
    return refusal == nullptr ? std::vector<Diagnostic>() : std::vector{*refusal};
  }

  RunResult run(const SourceText& file, const RunContext& context) const override {
    const std::variant<Bytecode, Diagnostic> loaded = decode(file.text());
    if (const Diagnostic* refusal = std::get_if<Diagnostic>(&loaded)) {
      return {.load_errors = {*refusal}};
    }
    const auto& bytecode = std::get<Bytecode>(loaded);
    return execute(bytecode.program, context, [&](Diagnostic& fault, std::size_t instruction) {
      fault.position = bytecode.positions[instruction];
    });
  }
};

}  // namespace

const MachineFormat& bytecode_format() {
  static const BytecodeFormat kFormat;
  return kFormat;
}

}  // namespace pasqal::pcode::calc
