#pragma once

#include <optional>
#include <set>
#include <span>
#include <string>

#include "base/execution.h"
#include "ens2001/machine/simulator.h"

namespace pasqal::ens2001 {

// The program's input and output, with the original's way of reading lines.
// `pc` is the instruction to blame in a warning.
class Console {
 public:
  Console(const RunContext& context, const Locator& locate) : context_(context), locate_(locate) {}

  std::string read_line(Word pc);
  Word read_integer(Word pc);
  Word read_character(Word pc) { return static_cast<unsigned char>(read_line(pc)[0]); }

  void write_character(Word word) { pending_ += static_cast<char>(word); }
  void write_integer(Word word) { pending_ += std::to_string(as_signed(word)); }
  void write_string(std::span<const Word> words);
  void flush();

  // Sends the output on if much has piled up, and tells whether the run must end.
  std::optional<StopReason> poll();

 private:
  void warn_once(const DiagnosticKind& kind, Word pc, std::vector<Phrase> arguments = {});

  const RunContext& context_;
  const Locator& locate_;
  std::string pending_;
  std::set<const DiagnosticKind*> warned_;
  bool saw_empty_line_ = false;
  bool saw_end_ = false;
};

}  // namespace pasqal::ens2001
