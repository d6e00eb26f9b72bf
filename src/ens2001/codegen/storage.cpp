#include "ens2001/codegen/storage.h"

#include "ens2001/codegen/frame.h"

namespace pasqal::ens2001 {
namespace {

using ir::Operand;

class StorageAssigner {
 public:
  StorageAssigner(const optimiser::Optimised& optimised, const Allocation& allocation,
                  const Summary& summary)
      : body_(optimised.body),
        values_(optimised.values),
        allocation_(allocation),
        summary_(summary),
        recursive_(summary.is_recursive()) {}

  Storage run() {
    const std::vector<ir::Variable>& variables = body_.procedure->variables;
    Homes& homes = storage_.homes;
    homes.variables.resize(variables.size());
    homes.temporaries.resize(body_.temporary_count + 1);
    homes.temporaries.back().place = kAccumulator;

    std::vector<bool> named(variables.size());
    for (const optimiser::Step& step : body_.steps) {
      optimiser::for_each_operand(step, [&](const Operand& operand, ir::Role) {
        if (operand.is(Operand::Kind::Variable)) {
          named[operand.value] = true;
        } else if (operand.is(Operand::Kind::Temporary)) {
          house_temporary(operand);
        }
      });
    }
    // Single words go first, to be within an instruction's reach of IX.
    for (const bool single : {true, false}) {
      for (std::int32_t index = 0; index < std::ssize(variables); ++index) {
        const ir::Variable& variable = variables[index];
        const bool needed = named[index] || summary_.variables[index].is_shared() ||
                            (variable.level == 0 && !variable.is_scalar());
        if (needed && (stored_words(variable) == 1) == single) {
          homes.variables[index] = house_variable(index);
        }
      }
    }
    return std::move(storage_);
  }

 private:
  Place in_frame(std::int32_t words) {
    storage_.frame_words = add_words(storage_.frame_words, words);
    return Place::indexed(Register::IX, 1 - storage_.frame_words);
  }

  // For a word that only this scope names; none if a fixed address will do.
  std::optional<Place> own_place(const Operand& operand) {
    const optimiser::Slot slot = values_.slot_of(operand);
    if (slot == optimiser::kNoSlot) {
      return recursive_ ? std::optional(in_frame(1)) : std::nullopt;
    }
    if (const std::optional<Register> reg = allocation_.register_of[slot]) {
      return Place::in(*reg);
    }
    const bool per_activation = (allocation_.per_activation & optimiser::only(slot)) != 0;
    return per_activation ? std::optional(in_frame(1)) : std::nullopt;
  }

  void house_temporary(const Operand& temporary) {
    Place& place = storage_.homes.temporaries[temporary.value].place;
    if (place.mode == Mode::None) {
      const std::optional<Place> own = own_place(temporary);
      place = own ? *own : Place::memory(Symbol::Cell, storage_.homes.cell_count++);
    }
  }

  Home house_variable(std::int32_t index) {
    const ir::Variable& variable = body_.procedure->variables[index];
    const VariableSummary& summary = summary_.variables[index];
    const Place label = Place::memory(Symbol::Variable, index);
    const bool label_holds_address = variable.by_reference || summary.on_stack;
    if (!body_.procedure->owns(variable)) {
      return {label, 0, label_holds_address};
    }
    if (summary.is_shared() && recursive_) {
      storage_.borrowed.push_back(label);
    }
    if (summary.on_stack) {
      if (summary.is_shared()) {
        storage_.published.push_back(index);
        storage_.homes.statics.push_back({index, true});
      }
      return {in_frame(variable.words())};
    }
    if (!summary.is_shared()) {
      if (const std::optional<Place> own = own_place(Operand::variable(index))) {
        return {*own, 0, variable.by_reference};
      }
    }
    storage_.homes.statics.push_back({index, label_holds_address});
    return {label, 0, label_holds_address};
  }

  const optimiser::Body& body_;
  const optimiser::Values& values_;
  const Allocation& allocation_;
  const Summary& summary_;
  bool recursive_;
  Storage storage_;
};

}  // namespace

Storage assign_storage(const optimiser::Optimised& optimised, const Allocation& allocation,
                       const Summary& summary) {
  return StorageAssigner(optimised, allocation, summary).run();
}

}  // namespace pasqal::ens2001
