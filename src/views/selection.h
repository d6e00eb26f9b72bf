#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "engine/analysis.h"
#include "engine/compilation.h"
#include "views/views.h"

namespace pasqal::views {

using Json = nlohmann::ordered_json;

// What a view is asked to show, and the helpers that all views share.
class Selection {
 public:
  // Throws `UnknownScope`.
  Selection(Compilation& compilation, const ViewRequest& request);

  Compilation& compilation() const { return compilation_; }
  const SourceText& source() const { return compilation_.source(); }
  bool json() const { return request_.json; }
  Locale locale() const { return request_.locale; }

  bool is_whole_file() const { return request_.scope.empty(); }
  bool includes(const std::string& scope) const {
    return is_whole_file() || names_.contains(scope);
  }
  // Whether it lies in the text of a chosen scope.
  bool includes(Span span) const;

  // `line`, `column`, `end_line` and `end_column`.
  void add_position(Json& object, Span span) const;
  // `12:5`
  std::string position_text(Span span) const;
  // Safe on a terminal, and without its indentation.
  std::string line_text(std::uint32_t line) const;

 private:
  Position position_of(std::uint32_t offset) const;

  Compilation& compilation_;
  const ViewRequest& request_;
  std::unordered_set<std::string> names_;
  std::vector<Span> spans_;
  // The last answer. Counting on from it keeps a very long line from being counted over and over.
  mutable std::uint32_t last_offset_ = 0;
  mutable Position last_position_;
};

// On one line. Bytes that are not UTF-8 become U+FFFD.
std::string dump(const Json& value);

std::string tokens_view(const Selection& selection);
std::string counts_view(const Selection& selection);
std::string tree_view(const Selection& selection);
std::string symbols_view(const Selection& selection);
std::string quads_view(const Selection& selection);
std::string assembly_view(const Selection& selection);

}  // namespace pasqal::views
