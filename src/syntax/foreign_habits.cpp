#include "syntax/foreign_habits.h"

#include <string>
#include <utility>

#include "base/unicode.h"
#include "syntax/fixes.h"
#include "syntax/messages.h"
#include "syntax/repair_candidates.h"

namespace pasqal::syntax {
namespace {

// How far to look for the end of a comment that is wrong anyway.
constexpr std::size_t kLongestSlashComment = 8192;
constexpr int kMisspeltKeyword = 7;

}  // namespace

void add_foreign_spellings(const ErrorSite& site, std::span<const ForeignSpelling> spellings,
                           std::vector<Repair>& repairs) {
  const std::size_t error = site.error();
  for (std::size_t first = error > site.earliest() ? error - 1 : error; first <= error; ++first) {
    for (const std::size_t last : {first, first + 1}) {
      const Span span = site.span(first, last);
      for (const auto& [written, meant] : spellings) {
        if (span.size() == written.size() && lower_case(site.text(span)) == written) {
          Diagnostic diagnostic{&messages::kForeignSpelling, span, {site.text(span), meant}};
          diagnostic.fix = fix_by_writing(span, meant);
          repairs.push_back({{site.replace(first, last + 1, meant)}, std::move(diagnostic), true});
        }
      }
    }
  }
}

void add_misspelt_keywords(const ErrorSite& site, std::vector<Repair>& repairs) {
  const std::size_t word = site.error() - 1;
  if (site.error() == site.earliest() || site.token(word).terminal != site.grammar().identifier()) {
    return;
  }
  for (const Terminal terminal : site.state_before(word).expected()) {
    if (site.grammar().is_keyword(terminal) && resembles(site, word, terminal)) {
      repairs.push_back({.edits = {{word, 1, {terminal}}}, .cost = kMisspeltKeyword});
    }
  }
}

void add_skipped_stray(const ErrorSite& site, std::vector<Repair>& repairs) {
  const std::size_t at = site.error();
  if (site.token(at).terminal == kStray) {
    const Diagnostic error{
        &messages::kStrayCharacter, site.token(at).span, {excerpt(site.text(at))}};
    repairs.push_back({{site.replace(at, at + 1, "")}, error, true});
  }
}

Repair extra_token(const ErrorSite& site) {
  const std::size_t at = site.error();
  const Token& token = site.token(at);
  Diagnostic error{&messages::kExtraToken, token.span, {site.grammar().describe(token.terminal)}};
  error.fix = fix_by_removing(site, token.span);
  return {{site.replace(at, at + 1, "")}, std::move(error), true};
}

std::optional<Token> take_slash_comment(Scanner& scanner, std::string_view mark) {
  const std::string_view text = scanner.rest();
  Diagnostic error{&messages::kSlashComment, scanner.span(0, 2)};
  std::size_t length = 0;
  bool may_hold_code = false;
  if (text.starts_with("//")) {
    const std::string_view line = scanner.rest_of_line();
    length = line.size();
    may_hold_code = line.ends_with(';');  // As in `q = a // b;`.
    if (!may_hold_code) {
      error.fix = fix_by_writing(error.span, mark);
    }
  } else if (text.starts_with("/*")) {
    const std::size_t close = text.substr(0, kLongestSlashComment).find("*/", 2);
    length = close == std::string_view::npos ? 0 : close + 2;
  }
  if (length == 0) {
    return std::nullopt;
  }
  error.arguments = {text.substr(0, 2), mark};
  scanner.report(std::move(error));
  return scanner.take(kComment, length, may_hold_code ? Flaw::Disruptive : Flaw::Malformed);
}

}  // namespace pasqal::syntax
