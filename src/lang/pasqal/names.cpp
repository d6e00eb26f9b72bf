#include "lang/pasqal/names.h"

#include <algorithm>
#include <array>

#include "base/unicode.h"
#include "engine/messages.h"
#include "lang/pasqal/semantic_messages.h"
#include "lang/pasqal/syntax_messages.h"

namespace pasqal::lang::pasqal {
namespace {

struct PascalNames {
  Position position;
  std::string_view names;
  Message instead;
};

constexpr auto kPascalNames = std::to_array<PascalNames>({
    {Position::Callee, "not", kNoNot.help},
    {Position::Callee, "exit return", kInsteadOfReturn},
    {Position::Callee, "halt break continue", kInsteadOfJump},
    {Position::Callee,
     "read readln",
     {"a program cannot read input: set its data with constants or assignments",
      "un programa no puede leer datos: dáselos con constantes o asignaciones"}},
    {Position::Callee,
     "inc dec succ pred",
     {"write `n := n + 1;` or `n := n - 1;`", "escribe `n := n + 1;` o `n := n - 1;`"}},
    {Position::Callee,
     "abs odd sqr sqrt ord chr length random new dispose",
     {"only `write` and `writeln` are predefined; declare any other subprogram first",
      "solo `write` y `writeln` están predefinidos; declara antes cualquier otro subprograma"}},
    {Position::Type,
     "real char string byte word longint double",
     {"its types are `integer`, `boolean`, `^integer`, sets and records",
      "sus tipos son `integer`, `boolean`, `^integer`, conjuntos y registros"}},
    {Position::Value,
     "nil",
     {"a pointer that was never set equals 0",
      "un puntero al que no se ha dado valor es igual a 0"}},
    {Position::Value, "maxint", {"write 32767", "escribe 32767"}},
});

}  // namespace

const Symbol* resolve(const Node& name, Position position, Uses uses, Checker& checker) {
  if (checker.find(name.text()) == nullptr) {
    const std::string word = lower_case(name.text());
    for (const PascalNames& entry : kPascalNames) {
      if (entry.position == position &&
          std::ranges::count(syntax::split_names(entry.names), word) > 0) {
        checker.report({&kPascalName, name.span(), {word, entry.instead}});
        return nullptr;
      }
    }
  }
  return checker.resolve(name, uses);
}

void report_wrong_kind(const DiagnosticKind& kind, const Node& name, const Symbol& symbol,
                       Checker& checker) {
  checker.report({&kind, name.span(), {excerpt(name.text()), kind_with_article(symbol.kind)}},
                 symbol, messages::kDeclaredHere);
}

}  // namespace pasqal::lang::pasqal
