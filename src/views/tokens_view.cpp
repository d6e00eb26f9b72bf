#include <map>
#include <utility>

#include "base/unicode.h"
#include "syntax/scanner.h"
#include "views/selection.h"
#include "views/table.h"

namespace pasqal::views {
namespace {

std::string_view kind_of(const syntax::Grammar& grammar, const syntax::Token& token) {
  if (token.flaw != syntax::Flaw::None) {
    return "invalid";
  }
  if (token.terminal == syntax::kComment || grammar.is_open(token.terminal)) {
    return grammar.name(token.terminal);
  }
  return grammar.is_keyword(token.terminal) ? "keyword" : "symbol";
}

}  // namespace

std::string tokens_view(const Selection& selection) {
  const syntax::Grammar& grammar = selection.compilation().language().grammar();
  std::vector<Row> rows;
  std::string objects;
  for (const syntax::Token& token : syntax::scan_all(grammar, selection.source().text())) {
    if (!selection.includes(token.span)) {
      continue;
    }
    const std::string_view kind = kind_of(grammar, token);
    const std::string_view text = token.span.in(selection.source().text());
    if (selection.json()) {
      Json object{{"kind", kind}, {"text", text}};
      selection.add_position(object, token.span);
      objects += (objects.empty() ? "" : ",") + dump(object);
    } else {
      const bool is_comment = token.terminal == syntax::kComment;
      rows.push_back({selection.position_text(token.span), std::string(kind),
                      printable(is_comment ? excerpt(text).in(selection.locale()) : text)});
    }
  }
  return selection.json() ? R"({"tokens":[)" + objects + "]}\n" : align_columns(rows);
}

// How often each kind of token occurs. Keywords and symbols are counted one by one.
std::string counts_view(const Selection& selection) {
  const syntax::Grammar& grammar = selection.compilation().language().grammar();
  std::map<std::pair<std::string_view, std::string_view>, std::size_t> counts;
  for (const syntax::Token& token : syntax::scan_all(grammar, selection.source().text())) {
    if (selection.includes(token.span)) {
      const std::string_view kind = kind_of(grammar, token);
      ++counts[{kind, kind == "keyword" || kind == "symbol" ? grammar.name(token.terminal) : ""}];
    }
  }
  std::vector<Row> rows;
  Json objects = Json::array();
  for (const auto& [token, count] : counts) {
    const auto [kind, text] = token;
    rows.push_back({std::string(kind), std::string(text), std::to_string(count)});
    objects.push_back(
        {{"kind", kind}, {"text", text.empty() ? Json() : Json(text)}, {"count", count}});
  }
  return selection.json() ? dump({{"counts", std::move(objects)}}) + "\n" : align_columns(rows);
}

}  // namespace pasqal::views
