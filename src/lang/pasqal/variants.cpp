#include "lang/pasqal/variants.h"

#include <array>

#include "lang/pasqal/semantic_messages.h"

namespace pasqal::lang::pasqal {
namespace {

struct Membership {
  std::string_view variant;
  Message name;
};

// In the order of `Feature`.
constexpr auto kMemberships = std::to_array<Membership>({
    {"A", {"sets", "conjuntos"}},
    {"A", {"`var` parameters", "parámetros por referencia"}},
    {"A", {"`+` operator", "el operador `+`"}},
    {"A", {"`<` operator", "el operador `<`"}},
    {"A", {"`<>` operator", "el operador `<>`"}},
    {"A", {"`and` operator", "el operador `and`"}},
    {"A", {"`repeat` loop", "el bucle `repeat`"}},
    {"B", {"records", "registros"}},
    {"B", {"pointers", "punteros"}},
    {"B", {"value parameters", "parámetros por valor"}},
    {"B", {"`-` operator", "el operador `-`"}},
    {"B", {"`>` operator", "el operador `>`"}},
    {"B", {"`=` operator", "el operador `=`"}},
    {"B", {"`or` operator", "el operador `or`"}},
    {"B", {"`for` loop", "el bucle `for`"}},
});

}  // namespace

void require(Feature feature, Span span, Checker& checker) {
  const std::string& chosen = checker.options().spec;
  const Membership& membership = kMemberships.at(static_cast<std::size_t>(feature));
  if (!chosen.empty() && chosen != membership.variant) {
    checker.report({&kNotInVariant, span, {membership.name, chosen}});
  }
}

}  // namespace pasqal::lang::pasqal
