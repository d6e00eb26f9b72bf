#include "lang/minileng/quadruples.h"

#include <utility>

namespace pasqal::lang::minileng {
namespace {

using ir::Operand;

// A value, a variable, or a vector with the index of a component.
struct Located {
  Operand operand;
  Operand index = {};
  Span span = {};  // Of the component.

  bool is_component() const { return !index.is(Operand::Kind::None); }
};

// Expressions change nothing, so a variable can wait as an operand while others are evaluated.
class QuadrupleWriter {
 public:
  explicit QuadrupleWriter(ProcedureBuilder& code) : code_(code) {}

  void write_all(const Statements& statements) {
    for (const Statement& statement : statements) {
      span_ = statement.span;
      code_.locate(span_);
      std::visit([&](const auto& action) { write(action); }, statement.action);
    }
  }

 private:
  void write(const Assignment& assignment) {
    store(assignment.place, [&] { return value_of(assignment.value); });
  }

  void write(const VectorAssignment& assignment) {
    code_.emit(ir::Opcode::CopyArray, Operand::variable(assignment.from), {},
               Operand::variable(assignment.to));
  }

  void write(const Read& read) {
    store(read.place, [&] {
      const bool is_character = read.type == Scalar::Character;
      const Operand value =
          code_.compute(is_character ? ir::Opcode::ReadCharacter : ir::Opcode::ReadInteger, {});
      return read.type == Scalar::Boolean
                 ? code_.compute(ir::Opcode::NotEqual, value, Operand::constant(0))
                 : value;
    });
  }

  void write(const Write& item) {
    code_.emit(
        item.type == Scalar::Character ? ir::Opcode::WriteCharacter : ir::Opcode::WriteInteger,
        value_of(item.value));
  }

  void write(const WriteText& text) {
    if (!text.bytes.empty()) {
      code_.emit(ir::Opcode::WriteString, code_.string(text.bytes));
    }
  }

  void write(const Call& call) {
    std::vector<std::pair<ir::Opcode, Operand>> arguments;
    for (const auto& [passing, expression] : call.arguments) {
      const Located given = evaluate(expression);
      const bool is_copy = passing == Argument::Passing::VectorCopy;
      arguments.emplace_back(
          is_copy ? ir::Opcode::ArgumentArray : ir::Opcode::Argument,
          passing == Argument::Passing::Place ? address_of(given) : given.operand);
    }
    for (const auto& [opcode, operand] : arguments) {
      code_.emit(opcode, operand);
    }
    code_.emit(ir::Opcode::Call, call.callee);
  }

  void write(const Selection& selection) {
    const Operand otherwise = code_.label();
    code_.emit(ir::Opcode::JumpIfFalse, value_of(selection.condition), {}, otherwise);
    write_all(selection.consequence);
    if (selection.alternative.empty()) {
      code_.place(otherwise);
      return;
    }
    const Operand end = code_.label();
    code_.jump(end);
    code_.place(otherwise);
    write_all(selection.alternative);
    code_.place(end);
  }

  void write(const Loop& loop) {
    const Span head = span_;
    const Operand test = code_.label();
    const Operand end = code_.label();
    code_.place(test);
    code_.emit(ir::Opcode::JumpIfFalse, value_of(loop.condition), {}, end);
    write_all(loop.body);
    code_.locate(head);
    code_.jump(test);
    code_.place(end);
  }

  // An index is checked before the value is computed or read.
  template <typename Source>
  void store(const Expression& place, const Source& source) {
    const Located target = evaluate(place);
    if (target.is_component()) {
      const Operand address = address_of(target);
      code_.emit(ir::Opcode::Store, source(), address);
    } else {
      code_.copy(source(), target.operand);
    }
  }

  Operand address_of(const Located& place) {
    if (place.is_component()) {
      return compute_at(place.span, ir::Opcode::ElementAddress, place.operand, place.index);
    }
    return code_.compute(ir::Opcode::AddressOf, place.operand);
  }

  // A fault points at its operation, and not at the whole statement.
  Operand compute_at(Span span, ir::Opcode opcode, Operand first, Operand second = {}) {
    code_.locate(span);
    const Operand result = code_.compute(opcode, first, second);
    code_.locate(span_);
    return result;
  }

  Operand value_of(const Expression& expression) { return evaluate(expression).operand; }

  Located evaluate(const Expression& expression) {
    for (const Term& term : expression) {
      apply(term);
    }
    return pop();
  }

  void apply(const Term& term) {
    switch (term.kind) {
      case Term::Kind::Constant:
        stack_.push_back({Operand::constant(term.value)});
        break;
      case Term::Kind::Variable:
        stack_.push_back({Operand::variable(term.value)});
        break;
      case Term::Kind::Index: {
        const Operand index = pop().operand;
        stack_.back() = {stack_.back().operand, index, term.span};
        break;
      }
      case Term::Kind::Load:
        if (Located& top = stack_.back(); top.is_component()) {
          top = {compute_at(top.span, ir::Opcode::LoadElement, top.operand, top.index)};
        }
        break;
      case Term::Kind::Negate:
        stack_.back() = {compute_at(term.span, ir::Opcode::Negate, stack_.back().operand)};
        break;
      case Term::Kind::Not:
        stack_.back() = {code_.compute(ir::Opcode::Not, stack_.back().operand)};
        break;
      case Term::Kind::ToCharacter:
        code_.locate(term.span);
        code_.emit(ir::Opcode::CheckCharacter, stack_.back().operand);
        code_.locate(span_);
        break;
      case Term::Kind::Binary: {
        const Operand right = pop().operand;
        stack_.back() = {
            compute_at(term.span, term.binary->quadruple, stack_.back().operand, right)};
        break;
      }
    }
  }

  Located pop() {
    const Located top = stack_.back();
    stack_.pop_back();
    return top;
  }

  ProcedureBuilder& code_;
  Span span_;
  std::vector<Located> stack_;
};

}  // namespace

void write_quadruples(const Body& body, bool is_main, ProcedureBuilder& code) {
  code.locate(body.opening);
  if (!is_main) {
    code.clear_locals();
  }
  QuadrupleWriter(code).write_all(body.statements);
  code.locate(body.closing);
  code.emit(ir::Opcode::Return);
}

}  // namespace pasqal::lang::minileng
