#include "syntax/mended_text.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace pasqal::syntax {

MendedText::MendedText(std::string_view original, std::vector<Patch> patches)
    : patches_(std::move(patches)) {
  std::stable_sort(patches_.begin(), patches_.end(), [](const Patch& a, const Patch& b) {
    return std::pair(a.original.begin, a.original.end) <
           std::pair(b.original.begin, b.original.end);
  });
  std::uint32_t copied = 0;
  for (Patch& patch : patches_) {
    text_ += Span{copied, patch.original.begin}.in(original);
    patch.mended.begin = static_cast<std::uint32_t>(text_.size());
    // The blanks keep it from joining its neighbours into other tokens.
    text_ += ' ' + patch.text + ' ';
    patch.mended.end = static_cast<std::uint32_t>(text_.size());
    copied = patch.original.end;
  }
  text_ += original.substr(copied);
}

std::span<const Patch> MendedText::patches_at(Span mended) const {
  const auto first =
      std::partition_point(patches_.begin(), patches_.end(),
                           [&](const Patch& patch) { return patch.mended.end < mended.begin; });
  const auto last = std::partition_point(
      first, patches_.end(), [&](const Patch& patch) { return patch.mended.begin <= mended.end; });
  return {first, last};
}

std::uint32_t MendedText::to_original(std::uint32_t offset, bool is_end) const {
  const auto later =
      std::partition_point(patches_.begin(), patches_.end(),
                           [&](const Patch& patch) { return patch.mended.begin < offset; });
  if (later == patches_.begin()) {
    return offset;
  }
  const Patch& patch = *std::prev(later);
  if (offset < patch.mended.end) {
    return is_end ? patch.original.end : patch.original.begin;
  }
  return patch.original.end + (offset - patch.mended.end);
}

Span MendedText::to_original(Span mended) const {
  return {to_original(mended.begin, false), to_original(mended.end, true)};
}

}  // namespace pasqal::syntax
