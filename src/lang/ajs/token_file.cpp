#include <algorithm>
#include <cctype>

#include "lang/ajs/grammar.h"
#include "lang/ajs/lexer.h"
#include "lang/ajs/outputs.h"

namespace pasqal::lang::ajs {
namespace {

std::string token_line(syntax::Terminal terminal, std::string_view spelling) {
  const std::string_view name = grammar().name(terminal);
  if (name == "identifier") {
    return "ID " + std::string(spelling);
  }
  if (name == "integer") {
    return "INTEGER " + std::to_string(integer_value(spelling).bits);
  }
  if (name == "real") {
    return "REAL " + value_text(real_value(spelling));
  }
  if (grammar().is_open(terminal)) {
    return (name == "string" ? "STRING " : "CHAR ") +
           std::string(spelling.substr(1, spelling.size() - 2));
  }
  std::string kind(spelling);
  std::ranges::transform(kind, kind.begin(),
                         [](char c) { return static_cast<char>(std::toupper(c)); });
  return kind + " " + std::string(spelling);
}

bool ends_operand(syntax::Terminal terminal) {
  const std::string_view name = grammar().name(terminal);
  return grammar().is_open(terminal) || name == ")" || name == "]" || name == "tr" ||
         name == "fl" || name == "null";
}

}  // namespace

Artifact token_file(std::string_view source) {
  const syntax::Terminal integer = grammar().terminal("integer");
  Artifact file{".token"};
  bool after_operand = false;
  bool after_unary_minus = false;
  for (const syntax::Token& token : syntax::scan_all(grammar(), source)) {
    if (token.terminal == syntax::kComment || token.terminal == syntax::kStray) {
      continue;
    }
    const std::string_view spelling = token.span.in(source);
    const bool too_large = token.terminal == integer && !after_unary_minus &&
                           integer_value(spelling).bits == kLowestIntMagnitude;
    if (token.flaw == syntax::Flaw::None && !too_large) {
      file.bytes.append(token_line(token.terminal, spelling)).append("\n");
    }
    after_unary_minus = spelling == "-" && !after_operand;
    after_operand = ends_operand(token.terminal);
  }
  return file;
}

}  // namespace pasqal::lang::ajs
