#include "daemon/lsp/document.h"

#include <algorithm>

namespace pasqal::lsp {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

std::uint32_t read_count(const Json& number) {
  return static_cast<std::uint32_t>(std::clamp<double>(number.get<double>(), 0, UINT32_MAX));
}

Point read_point(const Json& position) {
  return {read_count(position.at("line")), read_count(position.at("character"))};
}

Json position_json(Point point) {
  return {{"line", point.line}, {"character", point.character}};
}

// The compiler takes a file that starts with many NULs for UTF-16, but this text is decoded
// already. Another control character keeps every column in its place.
std::string bytes_to_compile(std::string_view text) {
  constexpr std::size_t kSniffed = 128;
  std::string bytes(text.substr(0, kMaxSourceBytes + 1));
  if (std::ranges::count(text.substr(0, kSniffed), '\0') > 1) {
    std::ranges::replace(bytes, '\0', '\x7F');
  }
  return bytes;
}

}  // namespace

void Document::apply(const Json& change) {
  const auto& text = change.at("text").get_ref<const std::string&>();
  is_compiled_ = false;
  if (const auto range = change.find("range"); range != change.end() && !range->is_null()) {
    buffer_.replace(read_point(range->at("start")), read_point(range->at("end")), text);
  } else {
    buffer_.assign(text);
  }
}

void Document::compile() {
  if (is_compiled_) {
    return;
  }
  occurrences_.reset();
  compilation_.update(bytes_to_compile(buffer_.text()));
  mark_units_ = buffer_.text().starts_with(kByteOrderMark) ? 1 : 0;
  last_offset_ = 0;
  last_point_ = {0, mark_units_};
  is_compiled_ = true;
}

std::span<const Occurrence> Document::occurrences() {
  if (!occurrences_) {
    occurrences_ = find_occurrences(compilation_);
  }
  return *occurrences_;
}

std::uint32_t Document::offset_of(const Json& position) const {
  const SourceText& source = compilation_.source();
  const Point point = read_point(position);
  if (point.line >= source.line_count()) {
    return static_cast<std::uint32_t>(text().size());
  }
  const Span line = source.line_span(point.line + 1);
  const std::uint32_t mark = point.line == 0 ? std::min(mark_units_, point.character) : 0;
  return line.begin + bytes_in_utf16_units(line.in(text()), point.character - mark);
}

Point Document::point_of(std::uint32_t offset) {
  const SourceText& source = compilation_.source();
  offset = std::min(offset, static_cast<std::uint32_t>(text().size()));
  const std::uint32_t line = source.line_of(offset) - 1;
  if (line != last_point_.line) {
    last_offset_ = source.line_span(line + 1).begin;
    last_point_ = {line, line == 0 ? mark_units_ : 0};
  }
  if (offset >= last_offset_) {
    last_point_.character += count_utf16_units(Span{last_offset_, offset}.in(text()));
  } else {
    last_point_.character -= count_utf16_units(Span{offset, last_offset_}.in(text()));
  }
  last_offset_ = offset;
  return last_point_;
}

Json Document::range_of(Span span) {
  return {{"start", position_json(point_of(span.begin))},
          {"end", position_json(point_of(span.end))}};
}

Json Document::location_of(Span span) {
  return {{"uri", uri_}, {"range", range_of(span)}};
}

Json Document::workspace_edit(std::span<const TextEdit> edits) {
  Json edit;
  Json& changes = edit["changes"][uri_] = Json::array();
  for (const TextEdit& each : edits) {
    changes.push_back({{"range", range_of(each.span)}, {"newText", each.replacement}});
  }
  return edit;
}

}  // namespace pasqal::lsp
