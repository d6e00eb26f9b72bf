#include "views/selection.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/unicode.h"

namespace pasqal::views {
namespace {

constexpr Message kNoSuchScope{"there is no scope `{0}`; this file has: {1}",
                               "no existe el ámbito `{0}`; este fichero tiene: {1}"};
constexpr std::size_t kMostScopesNamed = 20;
constexpr std::size_t kLongestLine = 200;

std::string list_of_scopes(const Analysis& analysis) {
  std::string list;
  for (std::size_t index = 0; index < analysis.scopes.size(); ++index) {
    if (index == kMostScopesNamed) {
      return list + ", ...";
    }
    list += (index == 0 ? "" : ", ") + analysis.scopes[index].name;
  }
  return list;
}

}  // namespace

Selection::Selection(Compilation& compilation, const ViewRequest& request)
    : compilation_(compilation), request_(request) {
  if (is_whole_file()) {
    return;
  }
  const std::string wanted = "." + lower_case(request.scope);
  for (const Analysis::Scope& scope : compilation.analysis().scopes) {
    if (("." + lower_case(scope.name)).ends_with(wanted)) {
      names_.insert(scope.name);
      spans_.push_back(scope.span);
    }
  }
  if (names_.empty()) {
    const Phrase error(kNoSuchScope,
                       {excerpt(request.scope), list_of_scopes(compilation.analysis())});
    throw UnknownScope(error.in(request.locale));
  }
}

bool Selection::includes(Span span) const {
  return is_whole_file() ||
         std::ranges::any_of(spans_, [&](Span each) { return each.contains(span); });
}

Position Selection::position_of(std::uint32_t offset) const {
  const std::string_view text = source().text();
  if (source().line_of(offset) != last_position_.line) {
    last_position_ = source().position_of(offset);
  } else if (offset >= last_offset_) {
    last_position_.column += count_characters(Span{last_offset_, offset}.in(text));
  } else {
    last_position_.column -= count_characters(Span{offset, last_offset_}.in(text));
  }
  last_offset_ = offset;
  return last_position_;
}

void Selection::add_position(Json& object, Span span) const {
  const Position begin = position_of(span.begin);
  const Position end = position_of(span.end);
  object["line"] = begin.line;
  object["column"] = begin.column;
  object["end_line"] = end.line;
  object["end_column"] = end.column;
}

std::string Selection::position_text(Span span) const {
  const Position begin = position_of(span.begin);
  return fmt::format("{}:{}", begin.line, begin.column);
}

std::string Selection::line_text(std::uint32_t line) const {
  std::string_view text = source().line_span(line).in(source().text());
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  if (text.size() <= kLongestLine) {
    return printable(text);
  }
  std::size_t cut = 0;
  while (cut < kLongestLine) {
    cut += decode_character(text.substr(cut)).length;
  }
  return printable(text.substr(0, cut)) + "...";
}

std::string dump(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace pasqal::views
