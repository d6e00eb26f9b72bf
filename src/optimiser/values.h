#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "optimiser/body.h"

namespace pasqal::optimiser {

// What the subprograms nested in a scope do with one of its variables.
enum class Sharing : std::uint8_t { None, Read, Changed };

// The number of a value, and a set of such numbers.
using Slot = std::int8_t;
using Slots = std::uint64_t;

inline constexpr Slot kNoSlot = -1;
inline constexpr std::size_t kMostSlots = 64;

constexpr Slots only(Slot slot) {
  return slot == kNoSlot ? 0 : Slots{1} << slot;
}

template <typename Visitor>
void for_each_slot(Slots slots, const Visitor& visit) {
  for (; slots != 0; slots &= slots - 1) {
    visit(static_cast<Slot>(std::countr_zero(slots)));
  }
}

// What a step does to the values.
struct Effect {
  Slots reads = 0;     // Surely or perhaps.
  Slots writes = 0;    // Surely.
  Slots clobbers = 0;  // Surely or perhaps.
};

// The words that the passes reason about: scalar variables, temporaries, and the addresses that
// `var` parameters hold. The 64 that are named most get a slot, so a set of them is one word and
// every analysis is linear. Nothing is known of the others, and they always count as live.
class Values {
 public:
  // `sharing` is like `Procedure::variables`.
  Values(const Body& body, std::span<const Sharing> sharing);

  std::size_t size() const { return operands_.size(); }
  Slots all() const { return size() == 0 ? 0 : ~Slots{0} >> (kMostSlots - size()); }
  bool covers_all() const { return covers_all_; }
  const ir::Operand& operand(Slot slot) const { return operands_[slot]; }

  // For a `var` parameter, that of its address.
  Slot slot_of(const ir::Operand& operand) const {
    switch (operand.kind) {
      case ir::Operand::Kind::Variable:
        return slots_[operand.value];
      case ir::Operand::Kind::Temporary:
        return slots_[first_temporary_ + operand.value];
      default:
        return kNoSlot;
    }
  }
  // The slot of the very word that the operand means, so none for a `var` parameter.
  Slot value_of(const ir::Operand& operand) const {
    const Slot slot = slot_of(operand);
    return (only(slot) & addresses_) != 0 ? kNoSlot : slot;
  }
  // Whether nothing reaches it but this scope's code, by name. It can then live anywhere.
  bool is_private(Slot slot) const { return (only(slot) & ~exposed_) != 0; }

  Effect effect_of(const Step& step) const;

 private:
  void add(const Body& body, const ir::Operand& operand, Sharing sharing);
  bool may_be_any_word(const ir::Operand& operand) const;

  const ir::Procedure* procedure_;
  std::size_t first_temporary_;
  std::vector<Slot> slots_;  // Of the variables, then of the temporaries.
  std::vector<ir::Operand> operands_;
  bool covers_all_ = true;
  Slots addresses_ = 0;  // Of `var` parameters.
  Slots outer_ = 0;      // They outlive this activation.
  Slots exposed_ = 0;    // A callee or a pointer may read them.
  Slots unstable_ = 0;   // A callee or a pointer may change them.
};

}  // namespace pasqal::optimiser
