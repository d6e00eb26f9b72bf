#include "views/views.h"

#include <array>

#include "views/selection.h"

namespace pasqal::views {
namespace {

struct Entry {
  std::string_view name;
  std::string (*render)(const Selection&);
};

// In the order of `View`.
constexpr auto kViews = std::to_array<Entry>({{"tokens", tokens_view},
                                              {"tree", tree_view},
                                              {"symbols", symbols_view},
                                              {"quads", quads_view},
                                              {"asm", assembly_view},
                                              {"counts", counts_view}});

}  // namespace

std::optional<View> view_named(std::string_view name) {
  for (std::size_t index = 0; index < kViews.size(); ++index) {
    if (kViews[index].name == name) {
      return static_cast<View>(index);
    }
  }
  return std::nullopt;
}

bool needs_valid_program(View view) {
  return view == View::Quads || view == View::Assembly;
}

std::string render_view(Compilation& compilation, const ViewRequest& request) {
  return kViews.at(static_cast<std::size_t>(request.view)).render(Selection(compilation, request));
}

}  // namespace pasqal::views
