#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "lang/ajs/code.h"

namespace pasqal::lang::ajs {

// The course's quadruples for one body, as `.out` has them. They are for reading: they neither
// convert nor short-circuit. Temporaries and labels count through the file, so their numbers are
// left as gaps, which keeps this valid wherever the body stands.
struct Listing {
  struct Gap {
    std::uint32_t position;  // In `text`.
    std::uint32_t number;    // From 0, within this body.
    bool is_label;
  };

  std::string text;
  std::vector<Gap> gaps;
  std::uint32_t temporaries = 0;
  std::uint32_t labels = 0;
};

Listing list_quadruples(const Code& code);

// Joins listings, filling in their numbers.
class ListingWriter {
 public:
  void append(const Listing& listing);
  void begin_function(std::string_view name);
  std::string take() && { return std::move(text_); }

 private:
  std::string text_;
  std::uint32_t next_temporary_ = 1;
  std::uint32_t next_label_ = 0;
};

}  // namespace pasqal::lang::ajs
