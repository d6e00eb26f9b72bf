// The headers of the program and of its subprograms.

#include <optional>

#include "lang/pasqal/habits.h"
#include "lang/pasqal/syntax_messages.h"

namespace pasqal::lang::pasqal {
namespace {

using syntax::ErrorSite;

constexpr std::size_t kSectionIndentation = 2;

// The keyword of the last header that starts before the error.
std::optional<std::size_t> header_start(const ErrorSite& site) {
  for (std::size_t index = site.error(); index > site.earliest(); --index) {
    if (site.is(index - 1, "program procedure function")) {
      return index - 1;
    }
  }
  return std::nullopt;
}

void program_parameters(const ErrorSite& site, std::size_t start, Repairs& repairs) {
  const std::size_t at = site.error();
  const std::optional<std::size_t> close = site.find_level(at, ")");
  if (at == start + 3 && site.is(at - 1, "(") && site.is(at, "identifier") && close) {
    repairs.push_back(without(site, at, *close, kProgramParameters));
  }
}

// The whole header goes, or the real declaration would be a second one.
void forward_declaration(const ErrorSite& site, std::size_t start, Repairs& repairs) {
  const std::size_t at = site.error();
  if (site.is_word(at, "forward") && site.is(at + 1, ";")) {
    repairs.push_back(
        {{site.replace(start, at + 2, "")}, Diagnostic{&kNoForward, site.token(at).span}});
  }
}

void result_type(const ErrorSite& site, std::size_t start, Repairs& repairs) {
  const std::size_t at = site.error();
  if (at != start + 2 && (!site.is(at - 1, ")") || site.expects("and"))) {
    return;
  }
  if (site.is(start, "function") && site.is(at, ";") && site.expects(":")) {
    repairs.push_back(
        {{site.insert(at, ": integer")}, Diagnostic{&kMissingResultType, site.after(at - 1)}});
  }
  const std::optional<std::size_t> end = site.find_after(at, ";");
  if (site.is(start, "procedure") && site.is(at, ":") && end && *end > at + 1) {
    repairs.push_back({{site.replace(start, start + 1, "function")},
                       Diagnostic{&kProcedureWithResult, site.span(at, *end - 1)}});
  }
}

std::size_t indentation(const ErrorSite& site, std::size_t index) {
  const std::string_view gap = site.text(Span{site.after(index - 1).end, site.before(index).begin});
  return gap.substr(gap.rfind('\n') + 1).size();
}

// Without its `)`, a list of parameters reads on into the `var` section. Only the layout tells
// that from a further line of parameters.
void unclosed_parameters(const ErrorSite& site, std::size_t start, Repairs& repairs) {
  const bool is_open = site.is(site.error() - 1, ";") && site.expects("var");
  if (!is_open || site.expects("begin") || !site.starts_line(site.error())) {
    return;
  }
  for (std::size_t index = start; index < site.error(); ++index) {
    if (site.is(index, ";") && site.is(index + 1, "var") && site.starts_line(index + 1) &&
        indentation(site, index + 1) <= indentation(site, start) + kSectionIndentation) {
      repairs.push_back({{site.insert(index, ")")}});
      return;
    }
  }
}

}  // namespace

void add_header_habits(const ErrorSite& site, Repairs& repairs) {
  const std::size_t at = site.error();
  if (site.is(at, "const") && site.expects("var") && !site.expects("begin") &&
      site.is(at + 1, "identifier") && !site.is(at + 2, "=")) {
    repairs.push_back(without(site, at, at + 1, kConstParameters));
  }
  const std::optional<std::size_t> start = header_start(site);
  if (start && site.is(*start, "program")) {
    program_parameters(site, *start, repairs);
  } else if (start) {
    forward_declaration(site, *start, repairs);
    result_type(site, *start, repairs);
    unclosed_parameters(site, *start, repairs);
  }
}

}  // namespace pasqal::lang::pasqal
