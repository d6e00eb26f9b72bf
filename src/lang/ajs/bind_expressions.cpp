#include <algorithm>
#include <array>
#include <unordered_set>
#include <utility>
#include <vector>

#include "lang/ajs/binder.h"
#include "lang/ajs/declarations.h"
#include "lang/ajs/lexer.h"
#include "lang/ajs/operators.h"
#include "lang/ajs/semantic_messages.h"
#include "lang/ajs/syntax_messages.h"
#include "syntax/messages.h"

namespace pasqal::lang::ajs {
namespace {

struct ForeignWord {
  std::string_view written;
  std::string_view meant;
};

constexpr auto kForeignWords = std::to_array<ForeignWord>({{"true", "tr"},
                                                           {"false", "fl"},
                                                           {"True", "tr"},
                                                           {"False", "fl"},
                                                           {"undefined", "null"},
                                                           {"None", "null"}});

bool is_evaluated(const Node& child) {
  constexpr std::array kFields{Field::Left,     Field::Right,    Field::Operand, Field::Object,
                               Field::Argument, Field::Property, Field::Value};
  return std::ranges::any_of(kFields, [&](Field field) { return child.fills(field); });
}

}  // namespace

void Binder::expression(const Node& root) {
  struct Pending {
    const Node* node;
    std::size_t next_child = 0;
  };
  std::vector<Pending> stack{{&root}};
  while (!stack.empty()) {
    const Node& node = *stack.back().node;
    const std::size_t next = stack.back().next_child++;
    if (next == node.children().size()) {
      finish(node);
      stack.pop_back();
      continue;
    }
    const Node& child = node.children()[next];
    if (child.fills(Field::Operand) && node.children()[next - 1].text() == "-") {
      negated_ = &child;
    }
    if (is_evaluated(child)) {
      stack.push_back({&child});
    } else if (node.is(Kind::Binary) && short_circuits(binary_operator(child.text()))) {
      add({Action::Guard, node.child(Field::Left).span(), false, binary_operator(child.text())});
    }
  }
}

// Its operands are bound already.
void Binder::finish(const Node& node) {
  switch (node.kind<Kind>()) {
    case Kind::Parenthesized:
    case Kind::Property:
      return;
    case Kind::Identifier:
      if (const std::optional<std::uint32_t> variable = resolve_variable(node, kRead)) {
        return add({.action = Action::Read, .span = node.span(), .index = *variable});
      }
      return faulty(node.span());
    case Kind::Binary: {
      const Node& sign = node.child(Field::Operator);
      return add({Action::Binary, node.span(), checker_.is_damaged(sign.span()),
                  binary_operator(sign.text())});
    }
    case Kind::Unary:
      return unary(node);
    case Kind::Access: {
      Step step{
          .action = Action::Property, .span = node.span(), .first_key = key_count(), .count = 1};
      step.is_faulty = !add_key(node.child(Field::Key));
      return add(step);
    }
    case Kind::Object:
      return object(node);
    case Kind::Call:
      return call(node);
    default:
      return constant(node);
  }
}

void Binder::constant(const Node& node) {
  if (checker_.is_made_up(node)) {
    return faulty(node.span());
  }
  Value value;
  if (node.is(Kind::Integer)) {
    value = integer_value(node.text());
    if (value.bits == kLowestIntMagnitude && &node != negated_) {
      checker_.report({&kNumberTooLarge, node.span(), {excerpt(node.text())}});
      return faulty(node.span());
    }
  } else if (node.is(Kind::Real)) {
    value = real_value(node.text());
  } else if (node.is(Kind::Character)) {
    value = character_value(node.text());
  } else if (node.text() != "null") {
    value = Value::boolean(node.text() == "tr");
  }
  add({.action = Action::Constant, .span = node.span(), .value = value});
}

void Binder::unary(const Node& node) {
  const std::span<const Node> children = node.children();
  for (auto sign = children.rbegin() + 1; sign != children.rend(); ++sign) {
    add({Action::Unary,
         {sign->span().begin, node.span().end},
         false,
         unary_operator(sign->text())});
  }
}

void Binder::object(const Node& node) {
  Step step{.action = Action::Object, .span = node.span(), .first_key = key_count()};
  std::unordered_set<std::string_view> seen;
  // The gaps between the values, less the blanks around a mended one.
  std::uint32_t after_value = node.span().begin;
  for (const Node* property : node.all(Field::Property)) {
    const Span value = property->child(Field::Value).span();
    add_key(property->child(Field::Key));
    const Key& key = code_.keys.back();
    if (checker_.is_damaged({after_value, value.begin - 1})) {
      step.is_faulty = true;
    } else if (!seen.insert(key.text).second) {
      checker_.report({&kDuplicateKey, key.span, {excerpt(key.text)}});
      step.is_faulty = true;
    }
    after_value = value.end + 1;
    ++step.count;
  }
  step.is_faulty = step.is_faulty || checker_.is_damaged({after_value, node.span().end});
  if (step.count == 0) {
    step.action = Action::Constant;  // `{}` is null.
  }
  add(step);
}

void Binder::call(const Node& node) {
  const Node& name = node.child(Field::Name);
  Callee callee{{name.text(), name.span()}};
  // The mention waits until the overload is known.
  const Symbol* symbol =
      checker_.is_made_up(name) ? nullptr : checker_.find(name.text(), kRead, kFunctions);
  if (symbol == nullptr) {
    checker_.resolve(name, kRead, kFunctions);
  } else {
    callee.overloads = std::static_pointer_cast<const Overloads>(symbol->attachment);
  }
  add({.action = Action::Call,
       .span = node.span(),
       .is_faulty = symbol == nullptr || checker_.is_damaged(node.span()),
       .index = static_cast<std::uint32_t>(code_.callees.size()),
       .count = static_cast<std::uint32_t>(node.all(Field::Argument).size())});
  code_.callees.push_back(std::move(callee));
}

bool Binder::add_key(const Node& key) {
  code_.keys.push_back({checker_.text(key_span(key)), key_span(key)});
  return !checker_.is_made_up(key);
}

std::optional<std::uint32_t> Binder::resolve_variable(const Node& name, Uses uses) {
  const auto* const foreign = std::ranges::find(kForeignWords, name.text(), &ForeignWord::written);
  if (uses.read && foreign != kForeignWords.end() && checker_.find(name.text()) == nullptr) {
    const Fix fix{{messages::kWriteInstead, {foreign->meant}},
                  {{name.span(), std::string(foreign->meant)}}};
    checker_.report({&kForeignWord, name.span(), {foreign->written, foreign->meant}, {}, fix});
    return std::nullopt;
  }
  const Symbol* symbol = checker_.resolve(name, uses, kVariables);
  return symbol != nullptr ? std::optional(index_of(*symbol, Variable::Home::Outer)) : std::nullopt;
}

}  // namespace pasqal::lang::ajs
