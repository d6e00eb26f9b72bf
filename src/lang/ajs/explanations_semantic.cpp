#include <array>

#include "base/run_messages.h"
#include "engine/messages.h"
#include "engine/type_messages.h"
#include "lang/ajs/explanations.h"
#include "lang/ajs/semantic_messages.h"

namespace pasqal::lang::ajs {
namespace {

constexpr auto kSemanticExplanations = std::to_array<Explanation>({
    {&messages::kUndeclaredName, "total = 1;\n",
     "let total;\n"
     "total = 1;\n"},
    {&messages::kDuplicateName,
     "let n = 1;\n"
     "if (n > 0) { let n = 2; }\n",
     "let n = 1;\n"
     "if (n > 0) { n = 2; }\n"},
    {&kForeignWord, "let done = true;\n", "let done = tr;\n"},
    {&kDuplicateKey, "type Point = { x: int, \"x\": int };\n",
     "type Point = { x: int, y: int };\n"},
    {&kTypeTooLarge,
     "type A = { a: int, b: int };\n"
     "type B = { a: A, b: A };\n"
     "// ...and so on, doubling twenty times\n",
     "type A = { a: int, b: int };\n", true},
    {&kDuplicateFunction,
     "function half(n: int): int { return n / 2; }\n"
     "function half(m: int): float { return m / 2.; }\n",
     "function half(n: int): int { return n / 2; }\n"
     "function half(m: float): float { return m / 2; }\n"},
    {&kNullValue,
     "let n;\n"
     "n = n + 1;\n",
     "let n = 0;\n"
     "n = n + 1;\n"},
    {&messages::kOperandType, "let n = 2 * (1 < 3);\n", "let n = 2 * 1 < 3;\n"},
    {&kIncomparable, "let same = tr == 1;\n", "let same = tr == (1 > 0);\n"},
    {&messages::kWrongType,
     "let n = 3;\n"
     "while (n) { n = n - 1; }\n",
     "let n = 3;\n"
     "while (n > 0) { n = n - 1; }\n"},
    {&messages::kAssignmentType,
     "type Point = { x: int, y: int };\n"
     "let p: Point = { x: 1.5, y: 2 };\n",
     "type Point = { x: int, y: int };\n"
     "let p: Point = { x: 1, y: 2 };\n"},
    {&kNotAnObject,
     "let n = 1;\n"
     "let m = n.x;\n",
     "let n = 1;\n"
     "let m = n;\n"},
    {&kNoSuchProperty,
     "type Box = { width: int };\n"
     "let b: Box = { widht: 1 };\n",
     "type Box = { width: int };\n"
     "let b: Box = { width: 1 };\n"},
    {&kMissingProperty,
     "type Point = { x: int, y: int };\n"
     "let p: Point = { x: 1 };\n",
     "type Point = { x: int, y: int };\n"
     "let p: Point = { x: 1, y: 0 };\n"},
    {&kUntypedObject, "let p = { x: 1, y: 2 };\n",
     "type Point = { x: int, y: int };\n"
     "let p: Point = { x: 1, y: 2 };\n"},
    {&kReturnedType, "function half(n: int): int { return n / 2.; }\n",
     "function half(n: int): float { return n / 2.; }\n"},
    {&messages::kArgumentCount,
     "function half(n: int): int { return n / 2; }\n"
     "let n = half();\n",
     "function half(n: int): int { return n / 2; }\n"
     "let n = half(8);\n"},
    {&messages::kArgumentType,
     "function half(n: int): int { return n / 2; }\n"
     "let n = half(8.5);\n",
     "function half(n: int): int { return n / 2; }\n"
     "let n = half(8);\n"},
    {&kNoOverload,
     "function kind(n: int): int { return 1; }\n"
     "function kind(n: float): int { return 2; }\n"
     "let k = kind(tr);\n",
     "function kind(n: int): int { return 1; }\n"
     "function kind(n: float): int { return 2; }\n"
     "let k = kind('t');\n"},
    {&kAmbiguousCall,
     "function mix(a: int, b: float): int { return 1; }\n"
     "function mix(a: float, b: int): int { return 2; }\n"
     "let n = mix(1, 1);\n",
     "function mix(a: int, b: float): int { return 1; }\n"
     "function mix(a: float, b: int): int { return 2; }\n"
     "let n = mix(1, 1.);\n"},
    {&kBadOperands,
     "let v = 1;\n"
     "if (v > 0) { v = tr; }\n"
     "let w = v + 1;\n",
     "let v = 1;\n"
     "if (v > 0) { v = 2; }\n"
     "let w = v + 1;\n"},
    {&kBadValue,
     "function half(n: int): int { return n / 2; }\n"
     "let v = 1;\n"
     "if (v > 0) { v = tr; }\n"
     "let w = half(v);\n",
     "function half(n: int): int { return n / 2; }\n"
     "let v = 1;\n"
     "if (v > 0) { v = 2; }\n"
     "let w = half(v);\n"},
    {&kBadProperty,
     "type Point = { x: int, y: int };\n"
     "let p: Point;\n"
     "if (fl) { p = { x: 1, y: 2 }; }\n"
     "let x = p.x;\n",
     "type Point = { x: int, y: int };\n"
     "let p: Point = { x: 0, y: 0 };\n"
     "if (fl) { p = { x: 1, y: 2 }; }\n"
     "let x = p.x;\n"},
    {&kBadCall,
     "function kind(n: int): int { return 1; }\n"
     "function kind(n: float): int { return 2; }\n"
     "let v = 1;\n"
     "if (v > 0) { v = tr; }\n"
     "let k = kind(v);\n",
     "function kind(n: int): int { return 1; }\n"
     "function kind(n: float): int { return 2; }\n"
     "let v = 1;\n"
     "if (v > 0) { v = 2; }\n"
     "let k = kind(v);\n"},
    {&messages::kDivisionByZero,
     "let n = 0;\n"
     "let mean = 1.5 / n;\n",
     "let n = 0;\n"
     "let mean;\n"
     "if (n > 0) { mean = 1.5 / n; }\n"},
    {&messages::kStackOverflow,
     "function down(n: int): int { return down(n - 1); }\n"
     "let n = down(3);\n",
     "function down(n: int): int {\n"
     "  if (n > 0) { n = down(n - 1); }\n"
     "  return n;\n"
     "}\n"
     "let n = down(3);\n"},
    {&kHeapFull, "// ...a recursion without end, where each call makes a large object\n",
     "let n = 1;\n", true},
    {&messages::kStepLimit, "while (tr) { } // with --max-steps 1000\n", "while (fl) { }\n", true},
    {&messages::kInterrupted, "while (tr) { } // and then Ctrl-C\n", "while (fl) { }\n", true},
});

}  // namespace

std::span<const Explanation> semantic_explanations() {
  return kSemanticExplanations;
}

}  // namespace pasqal::lang::ajs
