// Takes any bytes as the body of a `.pbc` file. The checksum is put right, or hardly an input would
// get past it.

#include "fuzz/fuzzing.h"
#include "pcode/calc/bytecode.h"
#include "pcode/calc/bytecode_format.h"

namespace pasqal::fuzzing {

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace pcode::calc;
  const SourceText file(seal(text_of(data, size)));
  const auto loaded = decode(file.text());
  const RunResult result =
      run_briefly([&](const RunContext& context) { return bytecode_format().run(file, context); });
  const Bytecode* bytecode = std::get_if<Bytecode>(&loaded);
  require((bytecode != nullptr) == result.load_errors.empty(), "only what decodes is run");
  if (bytecode != nullptr) {
    const std::string written = encode(bytecode->program, bytecode->positions);
    const auto again = std::get<Bytecode>(decode(written));
    require(encode(again.program, again.positions) == written, "a program survives its file");
  }
  return 0;
}

}  // namespace pasqal::fuzzing
