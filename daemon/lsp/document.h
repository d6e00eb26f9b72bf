#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "daemon/lsp/buffer.h"
#include "daemon/lsp/occurrences.h"
#include "daemon/lsp/rpc.h"
#include "engine/compilation.h"

namespace pasqal::lsp {

// An open file: the editor's text, its compilation, and the way between their positions.
//
// The compilation's text lacks the editor's byte-order mark and has other line ends, so an offset
// means nothing in the buffer. A line and a column mean the same in both, but for that mark.
class Document {
 public:
  Document(std::string uri, const Language& language, Options options)
      : uri_(std::move(uri)), compilation_(language, std::move(options)) {}

  const std::string& uri() const { return uri_; }
  std::int64_t version() const { return version_; }

  // A `TextDocumentContentChangeEvent`. Throws if it is malformed.
  void apply(const Json& change);
  void set_version(std::int64_t version) { version_ = version; }

  // The rest is about the text as it was at the last call of this.
  void compile();

  Compilation& compilation() { return compilation_; }
  std::string_view text() const { return compilation_.source().text(); }
  const syntax::Grammar& grammar() const { return compilation_.language().grammar(); }
  const Analysis& analysis() const { return compilation_.analysis(); }
  std::span<const Occurrence> occurrences();

  std::uint32_t offset_of(const Json& position) const;
  Point point_of(std::uint32_t offset);
  Json range_of(Span span);
  Json location_of(Span span);
  Json workspace_edit(std::span<const TextEdit> edits);

 private:
  std::string uri_;
  std::int64_t version_ = 0;
  Buffer buffer_;
  bool is_compiled_ = false;
  Compilation compilation_;
  std::uint32_t mark_units_ = 0;  // Before the first line.
  std::optional<std::vector<Occurrence>> occurrences_;
  // The last answer of `point_of`. Counting from it keeps a very long line from being recounted.
  std::uint32_t last_offset_ = 0;
  Point last_point_;
};

}  // namespace pasqal::lsp
