#include <array>

#include "base/run_messages.h"
#include "engine/messages.h"
#include "engine/type_messages.h"
#include "ens2001/codegen/messages.h"
#include "lang/minileng/explanations.h"
#include "lang/minileng/semantic_messages.h"
#include "pcode/pmachine/messages.h"

namespace pasqal::lang::minileng {
namespace {

constexpr auto kSemanticExplanations = std::to_array<Explanation>({
    {&messages::kUndeclaredName, R"(programa p;
principio
  n := 1;
fin
)",
     R"(programa p;
entero n;
principio
  n := 1;
fin
)"},
    {&messages::kDuplicateName, R"(programa p;
entero n;
caracter n;
principio
  n := 1;
fin
)",
     R"(programa p;
entero n;
caracter c;
principio
  n := 1;
fin
)"},
    {&messages::kNotAValue, R"(programa p;
accion doble(val entero x);
principio
  escribir(2 * x);
fin
principio
  escribir(doble);
fin
)",
     R"(programa p;
accion doble(val entero x);
principio
  escribir(2 * x);
fin
principio
  doble(4);
fin
)"},
    {&messages::kNotAVariable, R"(programa p;
entero n;
principio
  p := 1;
fin
)",
     R"(programa p;
entero n;
principio
  n := 1;
fin
)"},
    {&messages::kNotCallable, R"(programa p;
entero v[3];
principio
  v(1);
fin
)",
     R"(programa p;
entero v[3];
principio
  v[0] := 1;
fin
)"},
    {&messages::kArgumentCount, R"(programa p;
accion doble(val entero x);
principio
  escribir(2 * x);
fin
principio
  doble(1, 2);
fin
)",
     R"(programa p;
accion doble(val entero x);
principio
  escribir(2 * x);
fin
principio
  doble(1);
fin
)"},
    {&messages::kArgumentType, R"(programa p;
accion doble(val entero x);
principio
  escribir(2 * x);
fin
principio
  doble("7");
fin
)",
     R"(programa p;
accion doble(val entero x);
principio
  escribir(2 * x);
fin
principio
  doble(7);
fin
)"},
    {&messages::kAssignmentType, R"(programa p;
entero n;
principio
  n := "a";
fin
)",
     R"(programa p;
entero n;
principio
  n := caraent("a");
fin
)"},
    {&messages::kOperandType, R"(programa p;
caracter c;
principio
  escribir(c + 1);
fin
)",
     R"(programa p;
caracter c;
principio
  escribir(caraent(c) + 1);
fin
)"},
    {&messages::kComparisonBindsLoosely, R"(programa p;
entero n;
principio
  escribir(n > 0 and n < 9);
fin
)",
     R"(programa p;
entero n;
principio
  escribir((n > 0) and (n < 9));
fin
)"},
    {&messages::kWrongType, R"(programa p;
entero n;
principio
  si n ent
    n := 0;
  fsi
fin
)",
     R"(programa p;
entero n;
principio
  si n <> 0 ent
    n := 0;
  fsi
fin
)"},
    {&kLiteralTooLarge, R"(programa p;
entero n;
principio
  n := -32768;
fin
)",
     R"(programa p;
entero n;
principio
  n := -32767 - 1;
fin
)"},
    {&kEmptyVector, R"(programa p;
entero v[0];
principio
  v[0] := 1;
fin
)",
     R"(programa p;
entero v[1];
principio
  v[0] := 1;
fin
)"},
    {&kNotAVector, R"(programa p;
entero n;
principio
  n[0] := 1;
fin
)",
     R"(programa p;
entero n[3];
principio
  n[0] := 1;
fin
)"},
    {&kWholeVector, R"(programa p;
entero v[3];
principio
  escribir(v);
fin
)",
     R"(programa p;
entero v[3];
principio
  escribir(v[0], v[1], v[2]);
fin
)"},
    {&kReadOnly, R"(programa p;
entero n;
accion anular(val entero x);
principio
  x := 0;
fin
principio
  anular(n);
fin
)",
     R"(programa p;
entero n;
accion anular(ref entero x);
principio
  x := 0;
fin
principio
  anular(n);
fin
)"},
    {&kNotAssignable, R"(programa p;
entero n;
principio
  leer(n + 1);
fin
)",
     R"(programa p;
entero n;
principio
  leer(n);
fin
)"},
    {&kComparisonTypes, R"(programa p;
caracter c;
principio
  escribir(c = 0);
fin
)",
     R"(programa p;
caracter c;
principio
  escribir(c = "0");
fin
)"},
    {&kChainedComparison, R"(programa p;
entero n;
principio
  escribir(0 < n < 9);
fin
)",
     R"(programa p;
entero n;
principio
  escribir((0 < n) and (n < 9));
fin
)"},
    {&kUnorderedBooleans, R"(programa p;
booleano a, b;
principio
  escribir(a < b);
fin
)",
     R"(programa p;
booleano a, b;
principio
  escribir(a <> b);
fin
)"},
    {&kNoSuchCharacter, R"(programa p;
principio
  escribir(entacar(650));
fin
)",
     R"(programa p;
principio
  escribir(entacar(65));
fin
)"},
    {&kHiddenName, R"(programa p;
entero n;
accion doble(val entero n);
principio
  escribir(2 * n);
fin
principio
  doble(n);
fin
)",
     R"(programa p;
entero n;
accion doble(val entero x);
principio
  escribir(2 * x);
fin
principio
  doble(n);
fin
)"},
    {&kEndlessLoop, R"(programa p;
entero n;
principio
  mq 1 < 9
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
    {&kDeadBranch, R"(programa p;
entero n;
principio
  si 1 > 9 ent
    n := 9;
  fsi
fin
)",
     R"(programa p;
entero n;
principio
  si n > 9 ent
    n := 9;
  fsi
fin
)"},
    {&kConstantOverflow, R"(programa p;
principio
  escribir(200 * 200 / 4);
fin
)",
     R"(programa p;
principio
  escribir(200 / 4 * 200);
fin
)"},
    {&kZeroDivisor, R"(programa p;
entero n;
principio
  escribir(n div 0);
fin
)",
     R"(programa p;
entero n;
principio
  escribir(n div 10);
fin
)"},
    {&kConstantIndex, R"(programa p;
entero v[3];
principio
  v[3] := 1;
fin
)",
     R"(programa p;
entero v[3];
principio
  v[2] := 1;
fin
)"},
    {&messages::kOverflow, R"(programa p;
entero n;
principio
  n := 200;
  escribir(n * n / 4);
fin
)",
     R"(programa p;
entero n;
principio
  n := 200;
  escribir(n / 4 * n);
fin
)"},
    {&messages::kDivisionByZero, R"(programa p;
entero n;
principio
  escribir((n <> 0) and (9 div n > 1));
fin
)",
     R"(programa p;
entero n;
principio
  si n <> 0 ent
    escribir(9 div n > 1);
  fsi
fin
)"},
    {&messages::kIndexRange, R"(programa p;
entero i, v[3];
principio
  mq i <= 3
    v[i] := i;
    i := i + 1;
  fmq
fin
)",
     R"(programa p;
entero i, v[3];
principio
  mq i < 3
    v[i] := i;
    i := i + 1;
  fmq
fin
)"},
    {&messages::kCharacterRange, R"(programa p;
entero n;
principio
  n := 321;
  escribir(entacar(n));
fin
)",
     R"(programa p;
entero n;
principio
  n := 321;
  escribir(entacar(n mod 256));
fin
)"},
    {&messages::kEndOfInput, R"(programa p;
entero n;
principio
  leer(n); % with nothing to read
fin
)",
     R"(programa p;
entero n;
principio
  n := 5;
fin
)"},
    {&messages::kBadInput, R"(programa p;
entero x;
principio
  leer(x); % with the input `cinco`
fin
)",
     R"(programa p;
caracter x;
principio
  leer(x); % with the input `cinco`
fin
)",
     true},
    {&pmachine::kMemoryFull, R"(programa p;
accion cuenta(val entero n);
principio
  cuenta(n);
fin
principio
  cuenta(3);
fin
)",
     R"(programa p;
accion cuenta(val entero n);
principio
  si n > 0 ent
    cuenta(n - 1);
  fsi
fin
principio
  cuenta(3);
fin
)"},
    {&ens2001::kProgramTooLarge, R"(programa p;
entero a[32767], b[32767]; % with --target ens2001
principio
  a := b;
fin
)",
     R"(programa p;
entero a[1000], b[1000];
principio
  a := b;
fin
)",
     true},
    {&messages::kStackOverflow, R"(programa p;
accion cuenta(val entero n);
principio
  cuenta(n); % with --target ens2001
fin
principio
  cuenta(3);
fin
)",
     R"(programa p;
accion cuenta(val entero n);
principio
  si n > 0 ent
    cuenta(n - 1);
  fsi
fin
principio
  cuenta(3);
fin
)",
     true},
    {&messages::kStepLimit, R"(programa p;
entero n;
principio
  mq n < 9
    n := n * 1;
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
)",
     true},
    {&messages::kInterrupted, R"(programa p;
entero n;
principio
  mq n < 9 % until Ctrl-C
    n := 0;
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
)",
     true},
});

}  // namespace

std::span<const Explanation> semantic_explanations() {
  return kSemanticExplanations;
}

}  // namespace pasqal::lang::minileng
