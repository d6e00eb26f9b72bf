// Mistakes in pairing `begin` with `end`.

#include "lang/pasqal/habits.h"
#include "lang/pasqal/syntax_messages.h"

namespace pasqal::lang::pasqal {
namespace {

using syntax::ErrorSite;

constexpr std::size_t kLongestBody = 4000;

// Whether an `end` for the block around the error comes before the next subprogram. Counting
// words, unlike parsing on, is not stopped by the next mistake.
bool is_closed_later(const ErrorSite& site) {
  int depth = 0;
  for (std::size_t at = site.error(); at < site.error() + kLongestBody; ++at) {
    if (at == site.end_of_text() || site.is(at, "procedure function")) {
      return false;
    }
    if (site.is(at, "begin") || site.is_word(at, "case")) {
      ++depth;
    } else if (site.is(at, "end") && --depth < 0) {
      return true;
    }
  }
  return true;
}

// Either it opens a block of its own, as Pascal allows, or an `end` is missing before it.
void unexpected_begin(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (!is_closed_later(site)) {
    repairs.push_back({{site.insert(at, "end ;")}});
  }
  repairs.push_back({.edits = {site.replace(at, at + 1, "if ( true ) then begin")},
                     .diagnostic = Diagnostic{&kFreeBlock, site.token(at).span},
                     .cost = 1});
}

// The statements after `then` lack their `begin`, and perhaps their `end` too.
void unexpected_else(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const Diagnostic error{&kElseWithoutIf, site.token(at).span};
  if (site.expects("if")) {
    repairs.push_back({{site.replace(at, at + 1, kAnyHead)}, error});
  } else if (site.is(at - 2, "end")) {
    repairs.push_back({{site.replace(at - 2, at + 1, kAnyHead)}, error});
  }
}

}  // namespace

void add_block_habits(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (site.is(at, "begin") && !site.is(at + 1, "begin") && site.expects("if")) {
    unexpected_begin(site, repairs);
  } else if (site.is(at, "else") && site.is(at - 1, ";")) {
    unexpected_else(site, repairs);
  }
}

}  // namespace pasqal::lang::pasqal
