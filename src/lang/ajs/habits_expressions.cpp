#include <optional>
#include <string>

#include "lang/ajs/habits.h"
#include "lang/ajs/syntax_messages.h"
#include "syntax/fixes.h"

namespace pasqal::lang::ajs {
namespace {

using syntax::ErrorSite;
using syntax::fix_by_writing;

bool is_joined(const ErrorSite& site, std::size_t first, std::string_view spelling) {
  return site.text(site.span(first, first + 1)) == spelling;
}

void foreign_comparison(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (is_joined(site, at, "!=") || is_joined(site, at, "!==")) {
    const Span span = site.span(at, at + 1);
    repairs.push_back({{site.replace(at, at + 2, "==")},
                       Diagnostic{&kNoSuchOperator, span, {site.text(span), "!(a == b)"}},
                       true});
  } else if (at > 0 && is_joined(site, at - 1, "===")) {
    const Span span = site.span(at - 1, at);
    repairs.push_back(
        {{site.replace(at, at + 1, "")},
         Diagnostic{&kNoSuchOperator, span, {"===", "=="}, {}, fix_by_writing(span, "==")},
         true});
  }
}

// `n += 2` and `n++`.
void foreign_update(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (at >= 2 && site.is(at, "=") && site.is(at - 1, "+ - * /")) {
    const std::string sign(site.text(at - 1));
    repairs.push_back(
        {{site.replace(at, at + 1, "")},
         Diagnostic{
             &kNoSuchOperator, site.span(at - 1, at), {sign + "=", "a = a " + sign + " b"}}});
  } else if (at >= 3 && (is_joined(site, at - 2, "++") || is_joined(site, at - 2, "--"))) {
    const Span span = site.span(at - 2, at - 1);
    const std::string name(site.is(at - 3, "identifier") ? site.text(at - 3) : "a");
    const std::string text = name + " = " + name + " " + std::string(site.text(at - 1)) + " 1";
    Diagnostic error{&kNoSuchOperator, span, {site.text(span), excerpt(text)}};
    if (site.is(at - 3, "identifier") && site.is(at, ";") &&
        (at == 3 || site.is(at - 4, "; { }"))) {
      error.fix = fix_by_writing(site.span(at - 3, at - 1), text);
    }
    repairs.push_back({{site.replace(at - 2, at, "")}, std::move(error)});
  }
}

void inner_assignment(const ErrorSite& site, Repairs& repairs) {
  constexpr int kAfterMissingSemicolon = 12;
  const std::size_t at = site.error();
  if (site.is(at, "=") && site.expects("==")) {
    repairs.push_back({{site.replace(at, at + 1, "==")},
                       Diagnostic{&kAssignmentInExpression, site.token(at).span},
                       false,
                       site.starts_line(at - 1) ? kAfterMissingSemicolon : 0});
  }
}

void foreign_value(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  const Span span = site.token(at).span;
  if (site.is(at, "string") && site.expects("integer") && !site.is(at + 1, ": ]")) {
    Diagnostic error{&kNoStrings, span};
    if (span.size() == 3) {
      error.fix = fix_by_writing(span, std::string{'\'', site.text(at)[1], '\''});
    }
    repairs.push_back({{site.replace(at, at + 1, "integer")}, std::move(error)});
  }
  const bool is_list = site.is(at, "[") && site.expects("integer") && !site.is(at + 1, "string");
  const bool is_index = site.is(at - 1, "[") && site.is(at, "integer identifier");
  const std::optional<std::size_t> close = site.find_level(is_list ? at + 1 : at, "]");
  if (close && (is_list || is_index)) {
    const std::size_t open = is_list ? at : at - 1;
    repairs.push_back({{site.replace(open, *close + 1, is_list ? "integer" : "[ string ]")},
                       Diagnostic{&kNoArrays, site.span(open, *close)}});
  }
}

void reserved_key(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (!site.grammar().is_keyword(site.token(at).terminal)) {
    return;
  }
  const std::string quoted = '"' + std::string(site.text(at)) + '"';
  Diagnostic error{&kReservedKey, site.token(at).span, {site.text(at)}};
  if (site.is(at - 1, ".")) {
    error.fix = fix_by_writing(site.span(at - 1, at), "[" + quoted + "]");
    repairs.push_back({{site.replace(at, at + 1, "identifier")}, std::move(error)});
  } else if (site.expects("string") && site.is(at + 1, ":")) {
    error.fix = fix_by_writing(error.span, quoted);
    repairs.push_back({{site.replace(at, at + 1, "string")}, std::move(error)});
  }
}

}  // namespace

void add_expression_habits(const ErrorSite& site, Repairs& repairs) {
  foreign_comparison(site, repairs);
  foreign_update(site, repairs);
  inner_assignment(site, repairs);
  foreign_value(site, repairs);
  reserved_key(site, repairs);
}

}  // namespace pasqal::lang::ajs
