#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.h"
#include "base/execution.h"
#include "base/source_text.h"
#include "ir/program.h"

namespace pasqal {

// A scope that was checked or lowered again, and why.
struct Recompiled {
  std::string scope;
  std::string reason;

  bool operator==(const Recompiled&) const = default;
};

// A file to write beside the source.
struct Artifact {
  std::string extension;  // With its dot.
  std::string bytes;

  bool operator==(const Artifact&) const = default;
};

struct Build {
  std::vector<Artifact> artifacts = {};      // With an error, only what `Target::salvage` gives.
  std::vector<Diagnostic> diagnostics = {};  // What only the target knows: the program's size.
  std::vector<Recompiled> regenerated = {};
};

struct ListingLine {
  std::string text;
  std::string scope = {};                           // Empty for shared routines and data.
  std::optional<std::uint32_t> source_offset = {};  // Of the statement that it translates.
};

// One entry of an activation record, or of the globals.
struct FrameSlot {
  std::string name;  // A variable's name, or what the slot is for: `return address`.
  bool is_variable = false;
  std::int32_t offset = 0;  // Of its lowest word, from the frame pointer or the first global.
  std::int32_t words = 1;
};

// A back end at work on one file. It may cache between calls, but its results depend on nothing
// except their arguments and the options that it was made with.
class Target {
 public:
  virtual ~Target() = default;

  virtual Build build(const ir::Program& program, const SourceText& source) = 0;
  // What is written even for a source with errors.
  virtual std::vector<Artifact> salvage(const SourceText& /*source*/) { return {}; }
  virtual RunResult run(const ir::Program& program, const SourceText& source,
                        const RunContext& context) = 0;

  // The generated code, line by line.
  virtual std::vector<ListingLine> listing(const ir::Program& program,
                                           const SourceText& source) = 0;
  // The quadruples that the code is generated from, after the optimiser.
  virtual ir::Program optimised(const ir::Program& program) = 0;
  // The textbook frame of a scope, which is the one that `-O0` uses.
  virtual std::vector<FrameSlot> frame(const ir::Procedure& procedure) const = 0;
};

// A machine's own file format, such as `.ens`: it can be checked and run, but not compiled.
class MachineFormat {
 public:
  virtual ~MachineFormat() = default;

  virtual std::string_view extension() const = 0;
  // How the files that we generate begin. One that begins otherwise is somebody else's.
  virtual std::string_view generated_mark() const = 0;
  virtual std::span<const Explanation> explanations() const = 0;

  // The text of a file, from its bytes on disk. A real machine's format takes them as they are.
  virtual std::string text_of(std::string bytes) const { return bytes; }
  virtual std::vector<Diagnostic> check(const SourceText& file) const = 0;
  virtual RunResult run(const SourceText& file, const RunContext& context) const = 0;
};

}  // namespace pasqal
