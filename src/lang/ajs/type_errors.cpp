#include "lang/ajs/type_errors.h"

#include <algorithm>

#include "base/spelling.h"
#include "engine/messages.h"
#include "engine/type_messages.h"
#include "lang/ajs/lexer.h"
#include "lang/ajs/operators.h"
#include "lang/ajs/semantic_messages.h"

namespace pasqal::lang::ajs {

using Rule = FlowGraph::Rule;

void TypeErrors::explain(const Vertex& vertex) {
  if (vertex.rule == Rule::Call) {
    return call(vertex);
  }
  const Input value = vertex.inputs.front();
  const std::string_view target = checker_.text(vertex.step->span);
  const DataType* expected = rules_.expected_by(vertex);
  if (expected != nullptr) {
    return misfit(value, *expected,
                  vertex.rule == Rule::Return ? kReturnedType : messages::kAssignmentType, target);
  }
  switch (vertex.rule) {
    case Rule::Operation:
      return operation(vertex);
    case Rule::Property:
      return property(vertex);
    case Rule::Assignment:
      return report({&kUntypedObject, value.span, {excerpt(target)}});
    case Rule::Store:
      return report_at(
          value, messages::kAssignmentType,
          {excerpt(target), excerpt(text_of(vertex.inputs.back())), excerpt(text_of(value))});
    default:
      return report_at(value, messages::kWrongType,
                       {messages::kACondition, "`boolean`", excerpt(text_of(value))});
  }
}

void TypeErrors::operation(const Vertex& vertex) {
  const ir::Opcode operation = vertex.step->operation;
  TypeSet accepted;
  for (const Tag tag : kBasicTags) {
    if (result_of(operation, tag, tag)) {
      accepted.add(TypeSet(tag));
    }
  }
  for (const Input operand : vertex.inputs) {
    const auto serves = [&](Tag tag) {
      return accepted.has(tag) && rules_.types_of(operand).has(tag);
    };
    if (std::ranges::none_of(kBasicTags, serves)) {
      return report_at(operand, messages::kOperandType,
                       {spelling_of(operation), accepted.text(), excerpt(text_of(operand))});
    }
  }
  report({&kIncomparable,
          vertex.step->span,
          {excerpt(text_of(vertex.inputs.front())), excerpt(text_of(vertex.inputs.back()))}});
}

void TypeErrors::property(const Vertex& vertex) {
  const Input owner = vertex.inputs.front();
  const TypeSet& types = rules_.types_of(owner);
  if (!types.has_objects()) {
    report_at(owner, kNotAnObject, {excerpt(checker_.text(owner.span)), excerpt(types.text())});
  } else if (types.objects().size() == 1) {
    no_such_property(*vertex.key, types.objects().front()->name,
                     types.objects().front()->properties);
  } else {
    no_such_property(*vertex.key, std::string(checker_.text(owner.span)), {});
  }
}

void TypeErrors::no_such_property(const Key& key, const std::string& owner,
                                  std::span<const DataType::Property> offered) {
  Diagnostic error{&kNoSuchProperty, key.span, {excerpt(key.text), excerpt(owner)}};
  const auto is_near = [&](const DataType::Property& each) {
    return misspelling_distance(key.text, each.key) && is_valid_name(each.key);
  };
  if (std::ranges::count_if(offered, is_near) == 1) {
    const std::string& meant = std::ranges::find_if(offered, is_near)->key;
    error.fix = Fix{{messages::kDidYouMean, {excerpt(meant)}}, {{key.span, meant}}};
  }
  report(std::move(error));
}

void TypeErrors::call(const Vertex& vertex) {
  const auto& [name, overloads] = code_.callees[vertex.step->index];
  if (overloads->signatures.size() == 1) {
    return sole_definition(vertex, *overloads->signatures.front());
  }
  std::string arguments;
  for (const Input argument : vertex.inputs) {
    arguments += (arguments.empty() ? "" : ", ") + text_of(argument);
  }
  const std::vector<SignaturePtr> fitting = rules_.resolve(vertex).fitting;
  const SignaturePtr& shown = fitting.empty() ? overloads->signatures.front() : fitting.front();
  checker_.report({fitting.empty() ? &kNoOverload : &kAmbiguousCall,
                   name.span,
                   {excerpt(name.text), excerpt(arguments)}},
                  *shown->symbol, kCandidate);
}

void TypeErrors::sole_definition(const Vertex& call, const Signature& signature) {
  const Symbol& function = *signature.symbol;
  if (call.inputs.size() != signature.parameters.size()) {
    checker_.report(
        {&messages::kArgumentCount,
         call.step->span,
         {excerpt(function.name), messages::count_of_arguments(signature.parameters.size()),
          std::to_string(call.inputs.size())}},
        function, messages::kDeclaredHere);
    return;
  }
  for (std::size_t index = 0; index < call.inputs.size(); ++index) {
    if (!rules_.may_fit(call.inputs[index], *signature.parameters[index])) {
      return misfit(call.inputs[index], *signature.parameters[index], messages::kArgumentType,
                    function.parameters[index]->name);
    }
  }
}

void TypeErrors::misfit(Input value, const DataType& type, const DiagnosticKind& kind,
                        std::string_view place) {
  const Vertex* literal = rules_.literal_at(value);
  if (literal != nullptr && type.tag == Tag::Object) {
    misfit_literal(*literal, type);
  } else {
    report_at(value, kind, {excerpt(place), excerpt(type.name), excerpt(text_of(value))});
  }
}

void TypeErrors::misfit_literal(const Vertex& literal, const DataType& type) {
  const std::span<const Key> keys = code_.keys_of(*literal.step);
  std::set<std::string_view> written;
  for (const Key& key : keys) {
    written.insert(key.text);
  }
  std::vector<DataType::Property> missing = type.properties;
  std::erase_if(missing,
                [&](const DataType::Property& each) { return written.contains(each.key); });
  bool has_extra = false;
  for (std::size_t index = 0; index < keys.size(); ++index) {
    const DataType::Property* property = type.find(key_hash(keys[index].text));
    if (property == nullptr && !std::exchange(has_extra, true)) {
      no_such_property(keys[index], type.name, missing);
    } else if (property != nullptr && !rules_.may_fit(literal.inputs[index], *property->type)) {
      misfit(literal.inputs[index], *property->type, messages::kAssignmentType, property->key);
    }
  }
  // A misspelt key is one mistake, not two.
  if (!missing.empty() && !has_extra) {
    report({&kMissingProperty,
            literal.step->span,
            {excerpt(missing.front().key), excerpt(type.name)}});
  }
}

void TypeErrors::report_at(Input value, const DiagnosticKind& kind, std::vector<Phrase> arguments) {
  if (!rules_.types_of(value).is_null()) {
    report({&kind, value.span, std::move(arguments)});
  } else if (!code_.may_lack_assignment) {
    report({&kNullValue, value.span, {excerpt(checker_.text(value.span))}});
  }
}

void TypeErrors::report(Diagnostic error) {
  if (reported_.emplace(error.span.begin, error.span.end).second) {
    checker_.report(std::move(error));
  }
}

std::string TypeErrors::text_of(Input value) const {
  return rules_.literal_at(value) != nullptr ? "{ ... }" : rules_.types_of(value).text();
}

}  // namespace pasqal::lang::ajs
