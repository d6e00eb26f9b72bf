#include "ir/program.h"

#include <string_view>

namespace pasqal::ir {
namespace {

// Digesting one block is far quicker than digesting each number.
class Numbers {
 public:
  template <typename... Values>
  void add(Values... values) {
    (numbers_.push_back(static_cast<std::int32_t>(values)), ...);
  }
  std::string_view bytes() const {
    return {reinterpret_cast<const char*>(numbers_.data()), numbers_.size() * sizeof(std::int32_t)};
  }

 private:
  std::vector<std::int32_t> numbers_;
};

}  // namespace

Fingerprint fingerprint_of(const Procedure& procedure) {
  Fingerprint fingerprint;
  Numbers numbers;
  const auto add_all = [&](const std::vector<std::string>& texts) {
    numbers.add(texts.size());
    for (const std::string& text : texts) {
      fingerprint.add(text);
    }
  };
  fingerprint.add(procedure.name).add(procedure.text);
  numbers.add(procedure.level, procedure.integer_bits, procedure.temporary_count,
              procedure.label_count, procedure.variables.size());
  for (const Variable& variable : procedure.variables) {
    fingerprint.add(variable.name);
    const SetBounds bounds = variable.set.value_or(SetBounds{0, -1});
    numbers.add(variable.level, variable.kind, variable.by_reference, bounds.low, bounds.high,
                variable.length);
    add_all(variable.fields);
  }
  add_all(procedure.callees);
  add_all(procedure.strings);
  for (const Literal& literal : procedure.literals) {
    fingerprint.add(literal.word).add(literal.text);
  }
  for (const Quad& quad : procedure.quads) {
    numbers.add(quad.opcode, quad.span.begin, quad.span.end);
    for (const Operand& operand : {quad.first, quad.second, quad.result}) {
      numbers.add(operand.kind, operand.value, operand.field);
    }
  }
  return fingerprint.add(numbers.bytes());
}

}  // namespace pasqal::ir
