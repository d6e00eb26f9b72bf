#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "ens2001/machine/assembler.h"
#include "ens2001/machine/statement.h"

namespace pasqal::ens2001 {

// Gives addresses to statements and values to labels, and fills memory.
// `define` and `place` throw `LineError`.
class Layout {
 public:
  Layout(const SourceText& source, Assembly& assembly) : source_(source), assembly_(assembly) {}

  void define(Span label);
  void place(const Statement& statement, bool labelled);
  // Fills in the operands that name labels, and what is only known at the end.
  void finish(bool resolve_labels);

 private:
  struct Label {
    Span definition;
    std::uint32_t value;
  };

  struct Use {
    Operand operand;
    std::uint32_t address;  // Of the word that holds the operand.
    std::uint32_t next_instruction;
    bool low_byte;   // Where a byte-wide operand belongs,
    bool misplaced;  // though the original puts this one in the high byte.
  };

  std::string_view text_of(Span span) const { return span.in(source_.text()); }
  void report(Diagnostic diagnostic) { assembly_.diagnostics.push_back(std::move(diagnostic)); }
  void claim(std::uint32_t address, Content content, std::uint32_t line);
  void store(std::uint32_t address, Word word);
  void emit(std::span<const Word> words, Content content, Span span);
  void place_instruction(const Statement& statement);
  void place_equ(const Statement& statement, bool labelled);
  void place_res(const Statement& statement);
  Diagnostic undefined(Span name) const;
  void resolve(const Use& use);

  const SourceText& source_;
  Assembly& assembly_;
  std::unordered_map<std::string_view, Label> labels_;
  std::vector<Use> uses_;
  std::string_view last_name_;
  std::uint32_t address_ = 0;
  std::uint32_t lowest_ = kLastAddress;
  std::uint32_t highest_ = 0;
};

}  // namespace pasqal::ens2001
