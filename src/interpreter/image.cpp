#include "interpreter/image.h"

#include <algorithm>
#include <string_view>
#include <unordered_map>
#include <utility>

#include "base/integers.h"

namespace pasqal::interpreter {
namespace {

using Kind = ir::Operand::Kind;

Word bound_of(const ir::Procedure& procedure, const ir::Quad& quad) {
  const ir::OpcodeInfo& roles = ir::info(quad.opcode);
  for (const auto& [role, operand] :
       {std::pair(roles.first, quad.first), std::pair(roles.second, quad.second),
        std::pair(roles.result, quad.result)}) {
    if (role == ir::Role::Address || role == ir::Role::ReadWhole || role == ir::Role::WriteWhole) {
      return procedure.variables[operand.value].words();
    }
  }
  return integer_range(procedure.integer_bits).highest;
}

struct Layout {
  std::unordered_map<std::string_view, std::int32_t> variables;
  std::int32_t first_temporary = 0;
};

Layout lay_out(const ir::Procedure& procedure) {
  Layout layout;
  std::int32_t next = procedure.level == 0 ? kFirstGlobal : 0;
  for (const ir::Variable& variable : procedure.variables) {
    if (procedure.owns(variable)) {
      layout.variables.emplace(variable.name, next);
      next = grown(next, variable.by_reference ? 1 : variable.words());
    }
  }
  layout.first_temporary = next;
  return layout;
}

// Where each label leads, in code that starts at `entry` and leaves the labels out.
std::vector<std::int32_t> label_targets(const ir::Procedure& procedure, std::int32_t entry) {
  std::vector<std::int32_t> targets(procedure.label_count);
  for (const ir::Quad& quad : procedure.quads) {
    if (quad.opcode == ir::Opcode::Label) {
      targets[quad.result.value] = entry;
    } else {
      ++entry;
    }
  }
  return targets;
}

class Loader {
 public:
  explicit Loader(const ir::Program& program) : program_(program) {}

  Image load() {
    for (const ir::Scope& scope : program_.scopes) {
      declare(scope);
    }
    if (image_.routines.back().words() <= kMaxWords) {
      image_.memory.resize(image_.routines.back().frame_words);
    }
    // The main program comes last, so its constants are the last that can lengthen its frame.
    for (current_ = 0; current_ < program_.scopes.size(); ++current_) {
      translate();
    }
    return std::move(image_);
  }

 private:
  const ir::Procedure& procedure() const { return *program_.scopes[current_].procedure; }

  void declare(const ir::Scope& scope) {
    const ir::Procedure& declared = *scope.procedure;
    routine_named_.emplace(declared.name, image_.routines.size());
    layouts_.push_back(lay_out(declared));
    const std::int32_t words = layouts_.back().first_temporary + declared.temporary_count;
    image_.routines.push_back({.scope = &scope,
                               .level = static_cast<std::uint32_t>(declared.level),
                               .frame_words = static_cast<std::uint32_t>(words)});
  }

  void translate() {
    Routine& routine = image_.routines[current_];
    routine.entry = image_.code.size();
    labels_ = label_targets(procedure(), static_cast<std::int32_t>(routine.entry));
    for (const ir::Quad& quad : procedure().quads) {
      if (quad.opcode != ir::Opcode::Label) {
        image_.code.push_back({quad.opcode, place(quad.first), place(quad.second),
                               place(quad.result), current_, &quad, bound_of(procedure(), quad)});
      }
    }
    if (routine.level == 0) {
      routine.frame_words = std::max<std::size_t>(routine.frame_words, image_.memory.size());
    }
    place_arguments(routine);
  }

  void place_arguments(Routine& routine) {
    std::uint32_t count = 0;
    for (std::size_t index = routine.entry; index < image_.code.size(); ++index) {
      Instruction& instruction = image_.code[index];
      const bool is_array = instruction.opcode == ir::Opcode::ArgumentArray;
      if (instruction.opcode != ir::Opcode::Argument && !is_array) {
        count = 0;
        continue;
      }
      instruction.result = own(static_cast<std::int32_t>(routine.frame_words + count));
      count = grown(count, is_array ? instruction.bound : 1);
      routine.argument_words = std::max(routine.argument_words, count);
    }
  }

  Place place(ir::Operand operand) {
    switch (operand.kind) {
      case Kind::None:
        break;  // The unused address: a result that nobody wants may go there.
      case Kind::Constant:
        return constant(operand.value);
      case Kind::Literal:
        return constant(procedure().literals[operand.value].word);
      case Kind::Temporary:
        return own(layouts_[current_].first_temporary + operand.value);
      case Kind::Variable:
        return variable(procedure().variables[operand.value], std::max(operand.field, 0));
      case Kind::Label:
        return {.offset = labels_[operand.value]};
      case Kind::Callee:
        return {.offset = routine_named_.at(procedure().callees[operand.value])};
      case Kind::String:
        return {.offset = operand.value};
    }
    return {};
  }

  Place own(std::int32_t offset) const {
    return {.offset = offset, .level = static_cast<std::uint16_t>(procedure().level)};
  }

  Place constant(Word value) {
    const auto [entry, is_new] = constants_.emplace(value, image_.memory.size());
    if (is_new) {
      image_.memory.push_back(value);
    }
    return {.offset = entry->second};
  }

  Place variable(const ir::Variable& used, std::int32_t field) const {
    std::size_t owner = current_;
    while (!program_.scopes[owner].procedure->owns(used)) {
      owner = program_.scopes[owner].parent;
    }
    const std::int32_t offset = layouts_[owner].variables.at(used.name);
    const auto level = static_cast<std::uint16_t>(used.level);
    if (used.by_reference) {
      return {.offset = offset, .field = field, .level = level, .indirect = true};
    }
    return {.offset = offset + field, .level = level};
  }

  const ir::Program& program_;
  Image image_;
  std::vector<Layout> layouts_;
  std::unordered_map<std::string_view, std::int32_t> routine_named_;
  std::unordered_map<Word, std::int32_t> constants_;
  std::uint32_t current_ = 0;
  std::vector<std::int32_t> labels_;
};

}  // namespace

Image load(const ir::Program& program) {
  return Loader(program).load();
}

}  // namespace pasqal::interpreter
