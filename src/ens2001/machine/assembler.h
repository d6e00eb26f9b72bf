#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "base/source_text.h"
#include "ens2001/machine/instruction_set.h"

namespace pasqal::ens2001 {

// What the program put in a word.
enum class Content : std::uint8_t { Free, Code, Data, Reserved };

// The machine as a program finds it when it starts.
struct Image {
  std::vector<Word> memory = std::vector<Word>(kMemoryWords);
  std::vector<Content> content = std::vector<Content>(kMemoryWords);
  Word stack_pointer = kLastAddress;
};

struct Assembly {
  Image image;                          // Not to be run if there is an error.
  std::vector<Diagnostic> diagnostics;  // In source order.
  std::map<std::string, std::int32_t, std::less<>> labels;
  // By address, the line that filled or reserved the word, counting from 1; 0 if none did.
  std::vector<std::uint32_t> lines = std::vector<std::uint32_t>(kMemoryWords);
  std::uint32_t words = 0;  // Code, DATA and RES.
};

// Gives the memory that the original assembler gives, with a warning where that is a defect of it.
// `source` holds the bytes as they are on disk.
Assembly assemble(const SourceText& source);

}  // namespace pasqal::ens2001
