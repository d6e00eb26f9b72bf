#include "pcode/pmachine/code_format.h"

#include <array>
#include <utility>

#include "base/encoding.h"
#include "pcode/pmachine/loader.h"
#include "pcode/pmachine/messages.h"
#include "pcode/pmachine/runner.h"

namespace pasqal::pmachine {
namespace {

constexpr auto kExplanations = std::to_array<Explanation>({
    {&kUnknownInstruction, "STC 1\nSTC 2\nADD\nLVP\n", "STC 1\nSTC 2\nPLUS\nLVP\n"},
    {&kOperandCount, "SRF 3\nLVP\n", "SRF 0 3\nLVP\n"},
    {&kBadOperand, "STC 'a'\nLVP\n", "STC 97\nLVP\n"},
    {&kBadLabel, "ENP 1\n1:\nLVP\n", "ENP L1\nL1:\nLVP\n"},
    {&kRepeatedLabel, "L0:\nNOP\nL0:\nLVP\n", "L0:\nNOP\nL1:\nLVP\n"},
    {&kUndefinedLabel, "ENP l0\nL0:\nLVP\n", "ENP L0\nL0:\nLVP\n"},
    {&kTooManyErrors, "ADD\nADD\n; ...and a hundred more\n", "LVP\n", true},
    {&kBadAddress, "STC -1\nDRF\nLVP\n", "SRF 0 3\nDRF\nLVP\n"},
    {&kMemoryFull, "OSF 3 0 L0\nLVP\nL0:\nOSF 3 1 L0\nCSF\n", "OSF 3 0 L0\nLVP\nL0:\nCSF\n"},
    {&kEmptyStack, "STC 7\nASG\nLVP\n", "SRF 0 3\nSTC 7\nASG\nLVP\n"},
    {&kFullStack, "L0:\nSTC 1\nDUP\nJMT L0\nLVP\n", "L0:\nSTC 0\nJMT L0\nLVP\n"},
    {&kBadLevel, "SRF 1 3\nLVP\n", "SRF 0 3\nLVP\n"},
    {&kNoOpenCall, "ENP L0\nL0:\nCSF\n", "ENP L0\nL0:\nLVP\n"},
    {&kOutsideCode, "STC 7\nWRT 1\n", "STC 7\nWRT 1\nLVP\n"},
});

class CodeFormat final : public MachineFormat {
 public:
  std::string_view extension() const override { return kExtension; }
  std::string_view generated_mark() const override { return kGeneratedMark; }
  std::span<const Explanation> explanations() const override { return kExplanations; }

  std::string text_of(std::string bytes) const override { return normalise_text(std::move(bytes)); }

  std::vector<Diagnostic> check(const SourceText& file) const override {
    return load(file.text()).errors;
  }

  RunResult run(const SourceText& file, const RunContext& context) const override {
    Code code = load(file.text());
    if (!code.errors.empty()) {
      return {.load_errors = std::move(code.errors)};
    }
    return run_code(code.instructions, context,
                    [&](std::int32_t instruction) { return code.spans[instruction]; });
  }
};

}  // namespace

const MachineFormat& code_format() {
  static const CodeFormat kFormat;
  return kFormat;
}

}  // namespace pasqal::pmachine
