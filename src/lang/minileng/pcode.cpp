#include "lang/minileng/pcode.h"

#include <utility>

#include "lang/minileng/types.h"

namespace pasqal::lang::minileng {
namespace {

using pmachine::Line;
using pmachine::Opcode;
using Purpose = Line::Purpose;

// A longer vector is copied by a loop, so that the code stays in proportion to the source.
constexpr std::int32_t kLongestUnrolledCopy = 32;

// Follows the course's translation schemes; docs/minileng.md lists them.
class PcodeWriter {
 public:
  PcodeWriter(const ir::Procedure& procedure, std::uint32_t text_offset)
      : procedure_(procedure),
        text_offset_(text_offset),
        frame_size_(pmachine::frame_offsets(procedure).back()) {}

  pmachine::Fragment finish(const Body& body) && {
    const bool is_main = procedure_.level == 0;
    // The course numbers an action's label before those inside it, and the program's after.
    fragment_.entry = is_main ? 0 : new_label();
    place(fragment_.entry);
    quote(body.opening);
    receive_parameters();
    write_all(body.statements);
    quote(body.closing);
    emit(is_main ? Opcode::Leave : Opcode::Return);
    if (is_main) {
      fragment_.entry = fragment_.lines.front().instruction.target = new_label();
    }
    fragment_.lines.shrink_to_fit();
    return std::move(fragment_);
  }

 private:
  void receive_parameters() {
    for (auto number = static_cast<std::int32_t>(procedure_.variables.size()); number-- > 0;) {
      const ir::Variable& variable = procedure_.variables[number];
      if (!procedure_.owns(variable) || variable.kind != ir::Variable::Kind::Parameter) {
        continue;
      }
      if (variable.by_reference || variable.is_scalar()) {
        push_cell(number, 0);
        emit(Opcode::StoreInverse);
      } else {
        pop_vector(number);
      }
    }
  }

  void write_all(const Statements& statements) {
    for (const Statement& statement : statements) {
      quote(statement.span);
      std::visit([&](const auto& action) { write(action); }, statement.action);
    }
  }

  void write(const Assignment& assignment) {
    push(assignment.place);
    push(assignment.value);
    emit(Opcode::Store);
  }

  void write(const VectorAssignment& assignment) {
    push_vector(assignment.from);
    pop_vector(assignment.to);
  }

  void write(const Read& read) {
    push(read.place);
    if (read.type != Scalar::Boolean) {
      emit(Opcode::Read, format_of(read.type));
      return;
    }
    emit(Opcode::Duplicate);
    emit(Opcode::Duplicate);
    emit(Opcode::Read, pmachine::kAsInteger);
    emit(Opcode::Load);
    apply_constant(Opcode::NotEqual, 0);
    emit(Opcode::Store);
  }

  void write(const Write& item) {
    push(item.value);
    emit(Opcode::Write, format_of(item.type));
  }

  void write(const WriteText& text) {
    for (const char byte : text.bytes) {
      emit(Opcode::Constant, static_cast<unsigned char>(byte));
      emit(Opcode::Write, pmachine::kAsCharacter);
    }
  }

  void write(const Call& call) {
    for (const auto& [passing, expression] : call.arguments) {
      if (passing == Argument::Passing::VectorCopy) {
        push_vector(expression.front().value);
      } else {
        push(expression);
      }
    }
    emit(Opcode::Call, frame_size_, call.levels_out).instruction.target = call.callee.value;
  }

  void write(const Selection& selection) {
    const std::int32_t otherwise = new_label();
    push(selection.condition);
    jump(Opcode::JumpIfFalse, otherwise);
    if (selection.alternative.empty()) {
      write_all(selection.consequence);
      place(otherwise);
      return;
    }
    const std::int32_t end = new_label();
    write_all(selection.consequence);
    jump(Opcode::Jump, end);
    place(otherwise);
    write_all(selection.alternative);
    place(end);
  }

  void write(const Loop& loop) {
    const Span head = statement_;
    const std::int32_t test = new_label();
    const std::int32_t top = new_label();
    jump(Opcode::Jump, test);
    place(top);
    write_all(loop.body);
    place(test);
    quote(head);
    push(loop.condition);
    jump(Opcode::JumpIfTrue, top);
  }

  void push(const Expression& expression) {
    for (std::span<const Term> rest = expression; !rest.empty();) {
      if (is_fixed_component(rest)) {
        push_address(rest[0].value, rest[1].value);
        rest = rest.subspan(3);
      } else {
        apply(rest.front());
        rest = rest.subspan(1);
      }
    }
  }

  bool is_fixed_component(std::span<const Term> terms) const {
    return terms.size() >= 3 && terms[0].kind == Term::Kind::Variable &&
           terms[1].kind == Term::Kind::Constant && terms[2].kind == Term::Kind::Index &&
           terms[1].value >= 0 && terms[1].value < length_of(terms[0].value);
  }

  void apply(const Term& term) {
    const std::size_t first = fragment_.lines.size();
    switch (term.kind) {
      case Term::Kind::Constant:
        emit(Opcode::Constant, term.value);
        return;
      case Term::Kind::Variable:
        push_address(term.value, 0);
        return;
      case Term::Kind::Load:
        emit(Opcode::Load);
        return;
      case Term::Kind::Index:
        check_range(length_of(term.value) - 1, Purpose::IndexCheck, term.value);
        emit(Opcode::Add).purpose = Purpose::Addressing;
        break;
      case Term::Kind::ToCharacter:
        check_range(kLastCharacter, Purpose::CharacterCheck, Line::kNoVariable);
        break;
      case Term::Kind::Negate:
        emit(Opcode::Negate);
        break;
      case Term::Kind::Not:
        emit(Opcode::Not);
        break;
      case Term::Kind::Binary:
        emit(term.binary->instruction);
        break;
    }
    // A fault points at its operation, and not at the whole statement.
    for (Line& line : std::span(fragment_.lines).subspan(first)) {
      line.span = term.span.relative_to(text_offset_);
    }
  }

  // The machine has no trap instruction, so a failed check loads from the address -1.
  void check_range(std::int32_t highest, Purpose purpose, std::int32_t variable) {
    const std::int32_t outside = new_label();
    const std::int32_t inside = new_label();
    emit(Opcode::Duplicate);
    apply_constant(Opcode::Less, 0);
    jump(Opcode::JumpIfTrue, outside);
    emit(Opcode::Duplicate);
    apply_constant(Opcode::LessOrEqual, highest);
    jump(Opcode::JumpIfTrue, inside);
    place(outside);
    emit(Opcode::Constant, -1);
    Line& trap = emit(Opcode::Load);
    trap.purpose = purpose;
    trap.variable = variable;
    place(inside);
  }

  void push_vector(std::int32_t vector) {
    const std::int32_t length = length_of(vector);
    if (length <= kLongestUnrolledCopy) {
      for (std::int32_t index = 0; index < length; ++index) {
        push_address(vector, index);
        emit(Opcode::Load);
      }
      return;
    }
    // The address stays on top, and each component is slipped in under it.
    const std::int32_t top = new_label();
    push_address(vector, -1);
    place(top);
    apply_constant(Opcode::Add, 1).purpose = Purpose::Addressing;
    emit(Opcode::Duplicate);
    emit(Opcode::Load);
    emit(Opcode::Swap);
    emit(Opcode::Duplicate);
    push_address(vector, length - 1);
    emit(Opcode::Less);
    jump(Opcode::JumpIfTrue, top);
    emit(Opcode::Pop);
  }

  void pop_vector(std::int32_t vector) {
    const std::int32_t length = length_of(vector);
    if (length <= kLongestUnrolledCopy) {
      for (std::int32_t index = length - 1; index >= 0; --index) {
        push_address(vector, index);
        emit(Opcode::StoreInverse);
      }
      return;
    }
    // The stack cannot keep the address, so it goes in the first free cell of the frame.
    const std::int32_t top = new_label();
    push_address(vector, length - 1);
    place(top);
    emit(Opcode::Duplicate);
    emit(Opcode::Address, 0, frame_size_);
    emit(Opcode::StoreInverse);
    emit(Opcode::StoreInverse);
    emit(Opcode::Address, 0, frame_size_);
    emit(Opcode::Load);
    apply_constant(Opcode::Subtract, 1);
    emit(Opcode::Duplicate);
    push_address(vector, 0);
    emit(Opcode::GreaterOrEqual);
    jump(Opcode::JumpIfTrue, top);
    emit(Opcode::Pop);
  }

  // Of a variable's value, or of one of its components.
  void push_address(std::int32_t variable, std::int32_t component) {
    if (!procedure_.variables[variable].by_reference) {
      push_cell(variable, component);
      return;
    }
    push_cell(variable, 0);
    emit(Opcode::Load);
    if (component != 0) {
      apply_constant(Opcode::Add, component).purpose = Purpose::Addressing;
    }
  }

  void push_cell(std::int32_t variable, std::int32_t distance) {
    const std::int32_t levels_out = procedure_.level - procedure_.variables[variable].level;
    emit(Opcode::Address, levels_out, distance).variable = variable;
  }

  std::int32_t length_of(std::int32_t vector) const { return procedure_.variables[vector].length; }

  static std::int32_t format_of(Scalar type) {
    return type == Scalar::Character ? pmachine::kAsCharacter : pmachine::kAsInteger;
  }

  Line& apply_constant(Opcode opcode, std::int32_t constant) {
    emit(Opcode::Constant, constant);
    return emit(opcode);
  }

  Line& emit(Opcode opcode, std::int32_t first = 0, std::int32_t second = 0) {
    return fragment_.lines.emplace_back(Line{.instruction = {opcode, {first, second}},
                                             .span = statement_.relative_to(text_offset_)});
  }

  void jump(Opcode opcode, std::int32_t label) { emit(opcode).instruction.target = label; }

  std::int32_t new_label() { return fragment_.label_count++; }

  void place(std::int32_t label) {
    fragment_.lines.push_back({.kind = Line::Kind::Label, .instruction = {.target = label}});
  }

  void quote(Span statement) {
    if (std::exchange(statement_, statement) != statement) {
      fragment_.lines.push_back(
          {.kind = Line::Kind::Quote, .span = statement.relative_to(text_offset_)});
    }
  }

  const ir::Procedure& procedure_;
  std::uint32_t text_offset_;
  std::int32_t frame_size_;
  pmachine::Fragment fragment_;
  Span statement_;
};

}  // namespace

pmachine::Fragment write_pcode(const Body& body, const ir::Procedure& procedure) {
  return PcodeWriter(procedure, body.opening.begin).finish(body);
}

}  // namespace pasqal::lang::minileng
