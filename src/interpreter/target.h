#pragma once

#include "engine/target.h"

namespace pasqal {

// The back end of a language that runs as quadruples. It writes no file.
class InterpreterTarget : public Target {
 public:
  Build build(const ir::Program& /*program*/, const SourceText& /*source*/) override { return {}; }
  RunResult run(const ir::Program& program, const SourceText& source,
                const RunContext& context) override;

  std::vector<ListingLine> listing(const ir::Program& program, const SourceText& source) override;
  ir::Program optimised(const ir::Program& program) override { return program; }
  std::vector<FrameSlot> frame(const ir::Procedure& procedure) const override;
};

}  // namespace pasqal
