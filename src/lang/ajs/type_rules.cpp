#include "lang/ajs/type_rules.h"

#include <algorithm>

#include "lang/ajs/declarations.h"
#include "lang/ajs/operators.h"

namespace pasqal::lang::ajs {
namespace {

using Rule = FlowGraph::Rule;

// A rule that gives no value still needs a set that is not empty.
TypeSet verdict(bool is_legal) {
  return is_legal ? TypeSet(Tag::Null) : TypeSet();
}

}  // namespace

TypeSet TypeRules::evaluate(const Vertex& vertex) const {
  if (vertex.is_faulty) {
    // An annotated variable keeps its type, whatever it is given.
    const DataTypePtr kept = vertex.rule == Rule::Assignment
                                 ? code_.variables[vertex.step->index].annotation()
                                 : nullptr;
    return TypeSet(kept ? kept : basic_type(Tag::Unknown));
  }
  if (vertex.rule != Rule::Join && !is_ready(vertex)) {
    return {};
  }
  switch (vertex.rule) {
    case Rule::Given:
      break;
    case Rule::Join: {
      TypeSet joined = types_of(vertex.inputs.front());
      joined.add(types_of(vertex.inputs.back()));
      return joined;
    }
    case Rule::Operation:
      return operation(vertex);
    case Rule::Property:
      return property(vertex);
    case Rule::Object:
      return TypeSet(Tag::Object);
    case Rule::Call:
      return call(vertex);
    case Rule::Assignment:
      return assignment(vertex);
    case Rule::Store:
      return verdict(may_store(vertex.inputs.front(), types_of(vertex.inputs.back())));
    case Rule::Return:
      return verdict(may_fit(vertex.inputs.front(), *code_.result));
    case Rule::Condition:
      return verdict(may_fit(vertex.inputs.front(), *basic_type(Tag::Boolean)));
  }
  return vertex.types;
}

bool TypeRules::is_ready(const Vertex& vertex) const {
  return std::ranges::none_of(vertex.inputs, [&](Input input) { return types_of(input).empty(); });
}

const TypeRules::Vertex* TypeRules::literal_at(Input input) const {
  const Vertex& vertex = graph_.vertices[input.vertex];
  return vertex.rule == Rule::Object && !vertex.is_faulty ? &vertex : nullptr;
}

bool TypeRules::may_fit(Input value, const DataType& type) const {
  const Vertex* literal = literal_at(value);
  if (literal == nullptr || type.tag == Tag::Unknown) {
    return types_of(value).may_become(type);
  }
  const std::span<const Key> keys = code_.keys_of(*literal->step);
  if (keys.size() != type.properties.size()) {
    return false;
  }
  for (std::size_t index = 0; index < keys.size(); ++index) {
    const DataType::Property* property = type.find(key_hash(keys[index].text));
    if (property == nullptr || !may_fit(literal->inputs[index], *property->type)) {
      return false;
    }
  }
  return true;
}

const DataType* TypeRules::expected_by(const Vertex& vertex) const {
  switch (vertex.rule) {
    case Rule::Assignment:
      return code_.variables[vertex.step->index].annotation().get();
    case Rule::Store:
      return types_of(vertex.inputs.back()).only();
    case Rule::Return:
      return code_.result.get();
    default:
      return nullptr;
  }
}

TypeSet TypeRules::operation(const Vertex& vertex) const {
  const TypeSet& left = types_of(vertex.inputs.front());
  const TypeSet& right = types_of(vertex.inputs.back());
  if (left.is_unknown() || right.is_unknown()) {
    return TypeSet(Tag::Unknown);
  }
  TypeSet results;
  for (const Tag first : kBasicTags) {
    for (const Tag second : kBasicTags) {
      const bool occurs = left.has(first) && right.has(second);
      if (const auto result =
              occurs ? result_of(vertex.step->operation, first, second) : std::nullopt) {
        results.add(TypeSet(*result));
      }
    }
  }
  return results;
}

TypeSet TypeRules::property(const Vertex& vertex) const {
  const TypeSet& owners = types_of(vertex.inputs.front());
  if (owners.is_unknown()) {
    return TypeSet(Tag::Unknown);
  }
  if (owners.has(Tag::Object)) {
    const Attachment* fact = checker_.recall(vertex.key->text, kPropertyTypes);
    return fact != nullptr ? static_cast<const TypeSetFact*>(fact)->types : TypeSet();
  }
  TypeSet results;
  for (const DataTypePtr& owner : owners.objects()) {
    if (const DataType::Property* found = owner->find(key_hash(vertex.key->text))) {
      results.add(TypeSet(found->type));
    }
  }
  return results;
}

TypeSet TypeRules::call(const Vertex& vertex) const {
  const Resolution resolution = resolve(vertex);
  TypeSet results = resolution.is_unknown ? TypeSet(Tag::Unknown) : TypeSet();
  for (const SignaturePtr& winner : resolution.winners) {
    results.add(TypeSet(winner->result));
  }
  return results;
}

TypeSet TypeRules::assignment(const Vertex& vertex) const {
  const Input value = vertex.inputs.front();
  const DataTypePtr annotation = code_.variables[vertex.step->index].annotation();
  if (!annotation) {
    return literal_at(value) != nullptr ? TypeSet() : types_of(value);
  }
  TypeSet held = may_fit(value, *annotation) ? TypeSet(annotation) : TypeSet();
  if (types_of(value).has(Tag::Null)) {
    held.add(TypeSet(Tag::Null));
  }
  return held;
}

bool TypeRules::may_store(Input value, const TypeSet& targets) const {
  if (targets.is_unknown() || types_of(value).is_unknown() ||
      (targets.has(Tag::Object) && types_of(value).has_objects())) {
    return true;
  }
  return std::ranges::any_of(
             kBasicTags,
             [&](Tag tag) { return targets.has(tag) && may_fit(value, *basic_type(tag)); }) ||
         std::ranges::any_of(targets.objects(),
                             [&](const DataTypePtr& type) { return may_fit(value, *type); });
}

}  // namespace pasqal::lang::ajs
