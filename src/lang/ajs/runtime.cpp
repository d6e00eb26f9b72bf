#include "lang/ajs/runtime.h"

#include <optional>
#include <unordered_map>
#include <utility>

#include "base/run_messages.h"
#include "base/unicode.h"
#include "interpreter/dynamic_values.h"
#include "interpreter/interpreter.h"
#include "lang/ajs/heap.h"
#include "lang/ajs/operators.h"
#include "lang/ajs/outline.h"
#include "lang/ajs/semantic_messages.h"

namespace pasqal::lang::ajs {
namespace {

using interpreter::Word;
using ir::Opcode;
using Fault = std::optional<Diagnostic>;

Fault fault(const DiagnosticKind& kind, std::vector<Phrase> arguments = {}) {
  return Diagnostic{&kind, {}, std::move(arguments)};
}

class Runtime final : public interpreter::DynamicValues {
 public:
  Runtime(const ir::Program& program, std::vector<std::string>& globals)
      : program_(program), globals_(globals) {
    for (const Outline::Piece& piece : outline_of(program).pieces) {
      if (piece.body) {
        const LiteralTable& own = piece.body->literals;
        literals_.types.insert(own.types.begin(), own.types.end());
        literals_.choices.insert(own.choices.begin(), own.choices.end());
      }
    }
  }

  Fault apply(const Operation& operation) override {
    if (!heap_.make_room(operation.memory)) {
      return fault(kHeapFull);
    }
    const Value first = Value::of_word(operation.first);
    switch (operation.quad.opcode) {
      case Opcode::Truth:
        operation.result = first.bits;
        return first.tag == Tag::Boolean ? std::nullopt : misfit(first, *basic_type(Tag::Boolean));
      case Opcode::ConvertNullable:
        if (first.tag == Tag::Null) {
          operation.result = operation.first;
          return std::nullopt;
        }
        [[fallthrough]];
      case Opcode::Convert:
        return convert(first, operation);
      case Opcode::MakeObject:
        make_object(operation);
        return std::nullopt;
      case Opcode::Select:
        return select(operation);
      case Opcode::GetProperty:
      case Opcode::SetProperty:
        return access(operation);
      default:
        return calculate(first, operation);
    }
  }

  std::string text_of(Word word) const override {
    std::string text;
    heap_.print(Value::of_word(word), text);
    return printable(text);
  }

  void finish(std::span<const Word> words) override {
    std::unordered_map<std::string_view, Word> word_of;
    for (const ir::Variable& variable : program_.scopes.back().procedure->variables) {
      word_of.emplace(variable.name, words[word_of.size()]);
    }
    for (const Global& global : outline_of(program_).globals) {
      const Value value = Value::of_word(word_of.at(global.name));
      const std::string& type =
          global.annotation ? global.annotation->name : heap_.type_name(value);
      heap_.print(value,
                  globals_.emplace_back(global.name).append(": ").append(type).append(" = "));
    }
  }

 private:
  Fault calculate(Value left, const Operation& operation) const {
    const Opcode opcode = operation.quad.opcode;
    const bool is_unary = operation.quad.second.is(ir::Operand::Kind::None);
    const Value right = is_unary ? left : Value::of_word(operation.second);
    const std::optional<Tag> type = result_of(opcode, left.tag, right.tag);
    if (!type) {
      const std::string types =
          heap_.type_name(left) + (is_unary ? "" : ", " + heap_.type_name(right));
      return fault(kBadOperands, {spelling_of(opcode), excerpt(types)});
    }
    if (opcode == Opcode::DynamicDivide && right.as_float() == 0) {
      return fault(messages::kDivisionByZero);
    }
    operation.result = compute(opcode, left, right, *type).word();
    return std::nullopt;
  }

  // The conversions that it takes for a value to become `type`; nothing if it cannot.
  std::optional<int> steps_to(Value value, const DataType& type) const {
    if (value.tag != Tag::Object) {
      return conversion_steps(value.tag, type.tag);
    }
    const Heap::Object& object = heap_[value];
    if (!object.type->is_shape || object.values.size() != type.properties.size()) {
      return object.type->identity == type.identity ? std::optional(0) : std::nullopt;
    }
    int total = 0;
    for (const DataType::Property& property : type.properties) {
      const std::optional<std::uint32_t> position = object.type->position_of(property.hash);
      const std::optional<int> steps =
          position ? steps_to(object.values[*position], *property.type) : std::nullopt;
      if (!steps) {
        return std::nullopt;
      }
      total += *steps;
    }
    return total;
  }

  // The value must fit.
  Value converted(Value value, const DataType& type) {
    if (value.tag != Tag::Object) {
      return type.tag == Tag::Float ? Value::real(value.as_float()) : Value{type.tag, value.bits};
    }
    const Heap::Object& literal = heap_[value];
    if (!literal.type->is_shape) {
      return value;
    }
    Heap::Object typed{&type};
    typed.values.reserve(type.properties.size());
    for (const DataType::Property& property : type.properties) {
      typed.values.push_back(
          converted(literal.values[literal.type->positions.at(property.hash)], *property.type));
    }
    return heap_.add(std::move(typed));
  }

  // In a literal, it is the innermost value that does not fit.
  Fault misfit(Value value, const DataType& type) const {
    if (value.tag == Tag::Object && heap_[value].type->is_shape) {
      const Heap::Object& literal = heap_[value];
      for (const DataType::Property& property : type.properties) {
        const std::optional<std::uint32_t> position = literal.type->position_of(property.hash);
        if (position && !steps_to(literal.values[*position], *property.type)) {
          return misfit(literal.values[*position], *property.type);
        }
      }
    }
    return fault(kBadValue, {excerpt(type.name), excerpt(heap_.type_name(value))});
  }

  Fault convert(Value value, const Operation& operation) {
    const DataType& type = *literals_.types.at(operation.second);
    if (!steps_to(value, type)) {
      return misfit(value, type);
    }
    operation.result = converted(value, type).word();
    return std::nullopt;
  }

  void make_object(const Operation& operation) {
    Heap::Object object{literals_.types.at(operation.first).get()};
    object.values.reserve(object.type->properties.size());
    for (const Word word : operation.arguments.first(object.type->properties.size())) {
      object.values.push_back(Value::of_word(word));
    }
    operation.result = heap_.add(std::move(object)).word();
  }

  std::optional<int> steps_to(std::span<const Word> arguments, const Signature& signature) const {
    int total = 0;
    for (std::size_t index = 0; index < signature.parameters.size(); ++index) {
      const std::optional<int> steps =
          steps_to(Value::of_word(arguments[index]), *signature.parameters[index]);
      if (!steps) {
        return std::nullopt;
      }
      total += *steps;
    }
    return total;
  }

  Fault select(const Operation& operation) const {
    const std::vector<SignaturePtr>& candidates = literals_.choices.at(operation.first)->signatures;
    std::optional<int> fewest;
    bool is_tied = false;
    for (std::size_t index = 0; index < candidates.size(); ++index) {
      const std::optional<int> steps = steps_to(operation.arguments, *candidates[index]);
      if (steps && (!fewest || *steps <= *fewest)) {
        is_tied = steps == fewest;
        fewest = steps;
        operation.result = static_cast<Word>(index);
      }
    }
    if (fewest && !is_tied) {
      return std::nullopt;
    }
    std::string types;
    for (const Word word : operation.arguments.first(candidates.front()->parameters.size())) {
      types += (types.empty() ? "" : ", ") + heap_.type_name(Value::of_word(word));
    }
    return fault(kBadCall, {excerpt(candidates.front()->symbol->name), excerpt(types)});
  }

  Fault access(const Operation& operation) {
    const bool reads = operation.quad.opcode == Opcode::GetProperty;
    const Value owner = Value::of_word(reads ? operation.first : operation.result);
    const std::optional<std::uint32_t> position =
        owner.tag == Tag::Object ? heap_[owner].type->position_of(operation.second) : std::nullopt;
    if (!position) {
      const std::string& key = operation.procedure.literals[operation.quad.second.value].text;
      return fault(kBadProperty, {excerpt(key), excerpt(heap_.type_name(owner))});
    }
    if (reads) {
      operation.result = heap_[owner].values[*position].word();
      return std::nullopt;
    }
    const Value value = Value::of_word(operation.first);
    const DataType& type = *heap_[owner].type->properties[*position].type;
    if (!steps_to(value, type)) {
      return misfit(value, type);
    }
    Heap::Object changed = heap_[owner];
    changed.values[*position] = converted(value, type);
    operation.result = heap_.add(std::move(changed)).word();
    return std::nullopt;
  }

  const ir::Program& program_;
  std::vector<std::string>& globals_;
  LiteralTable literals_;
  Heap heap_;
};

}  // namespace

Ending run_program(const ir::Program& program, const RunContext& context) {
  Ending ending;
  Runtime runtime(program, ending.globals);
  ending.result = interpret(program, context, &runtime);
  return ending;
}

}  // namespace pasqal::lang::ajs
