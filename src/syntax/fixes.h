#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "base/diagnostic.h"
#include "syntax/error_site.h"
#include "syntax/messages.h"

// The commonest fixes that a language offers with its own errors.
namespace pasqal::syntax {

inline Fix fix_by_writing(Span span, std::string_view text) {
  return {{messages::kWriteInstead, {excerpt(text)}}, {{span, std::string(text)}}};
}

inline Fix fix_by_removing(const ErrorSite& site, Span span) {
  return {{messages::kRemove, {excerpt(site.text(span))}}, {{span, ""}}};
}

// Around the tokens from the first to the last.
inline Fix fix_by_parentheses(const ErrorSite& site, std::size_t first, std::size_t last) {
  return {messages::kAddParentheses, {{site.before(first), "("}, {site.after(last), ")"}}};
}

}  // namespace pasqal::syntax
