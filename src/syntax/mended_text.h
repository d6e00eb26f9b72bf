#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/span.h"

namespace pasqal::syntax {

// How far a mended place can be believed.
enum class Trust : std::uint8_t {
  Certain,   // It is what the author meant.
  StandIn,   // A malformed token was swapped for a sound one; its value means nothing.
  Guess,     // The construct around it may not be what the author meant.
  NameLost,  // A guess that makes up a name where the author's own is missing.
  TextLost,  // A broken comment that may have swallowed declarations.
};

struct Patch {
  Span original;
  std::string text;
  Trust trust = Trust::Certain;
  Span mended = {};  // Where `text` ends up.
};

// A source with its lexical and syntax errors patched over, and the way back to the source.
class MendedText {
 public:
  MendedText() = default;
  // The patches must not overlap.
  MendedText(std::string_view original, std::vector<Patch> patches);

  std::string_view text() const { return text_; }
  std::span<const Patch> patches() const { return patches_; }
  // Those that overlap or touch a span of the mended text.
  std::span<const Patch> patches_at(Span mended) const;

  Span to_original(Span mended) const;

 private:
  std::uint32_t to_original(std::uint32_t offset, bool is_end) const;

  std::string text_;
  std::vector<Patch> patches_;
};

}  // namespace pasqal::syntax
