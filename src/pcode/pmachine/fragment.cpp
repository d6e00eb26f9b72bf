#include "pcode/pmachine/fragment.h"

#include <algorithm>
#include <any>

namespace pasqal::pmachine {

const Fragment& fragment_of(const ir::Procedure& procedure) {
  return std::any_cast<const Fragment&>(procedure.native);
}

std::vector<std::int32_t> frame_offsets(const ir::Procedure& procedure) {
  // Far outside memory, so the exact figure no longer matters.
  constexpr std::int32_t kLargestOffset = 1 << 30;
  std::vector<std::int32_t> offsets{kLinkCells};
  for (const ir::Variable& variable : procedure.variables) {
    if (procedure.owns(variable)) {
      const std::int32_t cells = variable.by_reference ? 1 : variable.words();
      offsets.push_back(std::min(offsets.back() + cells, kLargestOffset));
    }
  }
  return offsets;
}

}  // namespace pasqal::pmachine
