#pragma once

#include <cstdint>

#include "daemon/lsp/document.h"
#include "daemon/lsp/rpc.h"

// What the server answers about a document. None of it knows any language.
namespace pasqal::lsp {

struct Preferences {
  Locale locale = Locale::English;
  bool warnings_as_errors = false;
  bool markdown = false;
};

// A request about a document that is compiled and up to date.
struct Query {
  Document& document;
  const Json& params;
  const Preferences& preferences;

  std::uint32_t cursor() const { return document.offset_of(params.at("position")); }
  const Occurrence* name() const { return occurrence_at(document.occurrences(), cursor()); }
};

Json list_diagnostics(Document& document, const Preferences& preferences);

// Each gives the result of the protocol's request of that name, or throws a `Refusal`.
Json code_actions(const Query& query);
Json hover(const Query& query);
Json definition(const Query& query);
Json references(const Query& query);
Json document_highlights(const Query& query);
Json prepare_rename(const Query& query);
Json rename(const Query& query);
Json document_symbols(const Query& query);
Json completion(const Query& query);
Json semantic_tokens(const Query& query);

Json semantic_token_legend();

}  // namespace pasqal::lsp
