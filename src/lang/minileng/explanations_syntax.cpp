#include <array>

#include "lang/minileng/explanations.h"
#include "lang/minileng/syntax_messages.h"
#include "syntax/foreign_habits.h"
#include "syntax/messages.h"

namespace pasqal::lang::minileng {
namespace {

constexpr auto kSyntaxExplanations = std::to_array<Explanation>({
    {&messages::kFileTooLarge, R"(programa p;
principio
  escribir(1); % ...and 16 MiB more
fin
)",
     R"(programa p;
principio
  escribir(1);
fin
)",
     true},
    {&messages::kBinaryFile, R"(<U+007F>ELF<U+0002><U+0001><U+0000><U+0000>...
)",
     R"(programa p;
principio
  escribir(1);
fin
)",
     true},
    {&messages::kNulCharacter, R"(programa p;
principio
  escribir(1);<U+0000>
fin
)",
     R"(programa p;
principio
  escribir(1);
fin
)",
     true},
    {&messages::kStrayCharacter, R"(programa p;
principio
  escribir(1); #
  % uno
fin
)",
     R"(programa p;
principio
  escribir(1); % uno
fin
)"},
    {&messages::kTypographicQuotes, R"(programa p;
principio
  escribir(“hola”);
fin
)",
     R"(programa p;
principio
  escribir("hola");
fin
)"},
    {&messages::kTypographicDash, R"(programa p;
principio
  escribir(5 – 2);
fin
)",
     R"(programa p;
principio
  escribir(5 - 2);
fin
)"},
    {&messages::kUnclosedString, R"(programa p;
principio
  escribir("hola);
fin
)",
     R"(programa p;
principio
  escribir("hola");
fin
)"},
    {&messages::kUnclosedComment, R"(programa p;
principio
  %% Saluda.
  escribir(1);
fin
)",
     R"(programa p;
principio
  %% Saluda. %%
  escribir(1);
fin
)"},
    {&kMalformedName, R"(programa p;
entero año;
principio
  escribir(1);
fin
)",
     R"(programa p;
entero anyo;
principio
  escribir(1);
fin
)"},
    {&kApostrophes, R"(programa p;
principio
  escribir('a');
fin
)",
     R"(programa p;
principio
  escribir("a");
fin
)"},
    {&kLineBreakInString, R"(programa p;
principio
  escribir("uno
dos");
fin
)",
     R"(programa p;
principio
  escribir("uno\ndos");
fin
)"},
    {&kCOperator, R"(programa p;
entero n;
principio
  escribir(n != 0);
fin
)",
     R"(programa p;
entero n;
principio
  escribir(n <> 0);
fin
)"},
    {&kBraces, R"(programa p;
principio
  { Saluda. }
  escribir(1);
fin
)",
     R"(programa p;
principio
  % Saluda.
  escribir(1);
fin
)"},
    {&kVar, R"(programa p;
var entero n;
principio
  escribir(n);
fin
)",
     R"(programa p;
entero n;
principio
  escribir(n);
fin
)"},
    {&messages::kSlashComment, R"(programa p;
principio
  escribir(1); // uno
fin
)",
     R"(programa p;
principio
  escribir(1); % uno
fin
)"},
    {&messages::kForeignSpelling, R"(programa p;
entero n;
principio
  si n > 0 entonces
    n := 0;
  fsi
fin
)",
     R"(programa p;
entero n;
principio
  si n > 0 ent
    n := 0;
  fsi
fin
)"},
    {&messages::kNestingTooDeep, R"(programa p;
principio
  escribir((((... a thousand more ...(1)...))));
fin
)",
     R"(programa p;
principio
  escribir(1);
fin
)",
     true},
    {&messages::kTooManyErrors, R"(programa p;
principio
  escribir(1); ? ? ? ...and a thousand more
fin
)",
     R"(programa p;
principio
  escribir(1);
fin
)",
     true},
    {&messages::kMissingSemicolon, R"(programa p;
entero n;
principio
  n := 1
  escribir(n);
fin
)",
     R"(programa p;
entero n;
principio
  n := 1;
  escribir(n);
fin
)"},
    {&messages::kMissingToken, R"(programa p;
entero n;
principio
  si n > 0
    n := 0;
  fsi
fin
)",
     R"(programa p;
entero n;
principio
  si n > 0 ent
    n := 0;
  fsi
fin
)"},
    {&messages::kUnexpectedToken, R"(programa p;
entero v[2];
principio
  escribir(v[0));
fin
)",
     R"(programa p;
entero v[2];
principio
  escribir(v[0]);
fin
)"},
    {&messages::kExtraToken, R"(programa p;
entero n;
principio
  n := (1 + 2));
fin
)",
     R"(programa p;
entero n;
principio
  n := (1 + 2);
fin
)"},
    {&messages::kMisspeltKeyword, R"(programa p;
boleano b;
principio
  escribir(b);
fin
)",
     R"(programa p;
booleano b;
principio
  escribir(b);
fin
)"},
    {&messages::kReservedWord, R"(programa p;
entero n, fin;
principio
  escribir(1);
fin
)",
     R"(programa p;
entero n, final;
principio
  escribir(1);
fin
)"},
    {&messages::kUnexpectedEnd, R"(programa p;
principio
  escribir(1
)",
     R"(programa p;
principio
  escribir(1);
fin
)"},
    {&messages::kTextAfterEnd, R"(programa p;
principio
  escribir(1);
fin
escribir(2);
)",
     R"(programa p;
principio
  escribir(1);
  escribir(2);
fin
)"},
    {&messages::kEqualsForAssignment, R"(programa p;
entero n;
principio
  n = 1;
fin
)",
     R"(programa p;
entero n;
principio
  n := 1;
fin
)"},
    {&kEmptyBlock, R"(programa p;
entero n;
principio
  si n > 0 ent
  fsi
fin
)",
     R"(programa p;
entero n;
principio
  si n > 0 ent
    n := 0;
  fsi
fin
)"},
    {&kLoneSemicolon, R"(programa p;
entero n;
principio
  mq n < 9
    n := n + 1;
  fmq;
fin
)",
     R"(programa p;
entero n;
principio
  mq n < 9
    n := n + 1;
  fmq
fin
)"},
    {&kWordAfterCondition, R"(programa p;
entero n;
principio
  mq n < 9 hacer
    n := n + 1;
  fmq
fin
)",
     R"(programa p;
entero n;
principio
  mq n < 9
    n := n + 1;
  fmq
fin
)"},
    {&kStringAsOperand, R"(programa p;
caracter c;
principio
  c := "\n";
fin
)",
     R"(programa p;
caracter c;
principio
  c := entacar(10);
fin
)"},
    {&kMissingMode, R"(programa p;
accion doble(entero n);
principio
  escribir(2 * n);
fin
principio
  doble(2);
fin
)",
     R"(programa p;
accion doble(val entero n);
principio
  escribir(2 * n);
fin
principio
  doble(2);
fin
)"},
    {&kLengthNotLiteral, R"(programa p;
entero v[2 * 5];
principio
  v[0] := 1;
fin
)",
     R"(programa p;
entero v[10];
principio
  v[0] := 1;
fin
)"},
    {&kLateDeclaration, R"(programa p;
principio
  entero n;
  n := 1;
fin
)",
     R"(programa p;
entero n;
principio
  n := 1;
fin
)"},
});

}  // namespace

std::span<const Explanation> syntax_explanations() {
  return kSyntaxExplanations;
}

}  // namespace pasqal::lang::minileng
