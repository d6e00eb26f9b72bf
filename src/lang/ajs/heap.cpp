#include "lang/ajs/heap.h"

#include <utility>

namespace pasqal::lang::ajs {
namespace {

// 128 MiB in use, and as much again of garbage.
constexpr std::size_t kHeaviestHeap = std::size_t{1} << 24;

std::size_t weight_of(const Heap::Object& object) {
  return (sizeof(Heap::Object) / sizeof(Value)) + object.values.size();
}

}  // namespace

Value Heap::add(Object object) {
  weight_ += weight_of(object);
  if (free_.empty()) {
    free_.push_back(static_cast<std::uint32_t>(objects_.size()));
    objects_.emplace_back();
  }
  const std::uint32_t place = free_.back();
  free_.pop_back();
  objects_[place] = std::move(object);
  return {Tag::Object, place};
}

bool Heap::collect(std::span<const std::int64_t> roots) {
  std::vector<bool> reached(objects_.size());
  std::vector<Value> pending;
  const auto reach = [&](Value value) {
    if (value.tag == Tag::Object && value.bits < reached.size() && !reached[value.bits]) {
      reached[value.bits] = true;
      pending.push_back(value);
    }
  };
  for (const std::int64_t word : roots) {
    reach(Value::of_word(word));
  }
  while (!pending.empty()) {
    const Object& object = (*this)[pending.back()];
    pending.pop_back();
    for (const Value value : object.values) {
      reach(value);
    }
  }
  for (std::uint32_t place = 0; place < objects_.size(); ++place) {
    if (!reached[place] && objects_[place].type != nullptr) {
      weight_ -= weight_of(std::exchange(objects_[place], {}));
      free_.push_back(place);
    }
  }
  // The time of a collection is paid for by what is added before the next.
  next_collection_ = (2 * weight_) + roots.size() + objects_.size() + kFirstCollection;
  return weight_ <= kHeaviestHeap;
}

const std::string& Heap::type_name(Value value) const {
  return value.tag == Tag::Object ? (*this)[value].type->name : basic_type(value.tag)->name;
}

void Heap::print(Value value, std::string& text) const {
  if (value.tag != Tag::Object) {
    text += value_text(value);
    return;
  }
  const Object& object = (*this)[value];
  for (std::size_t index = 0; index < object.values.size(); ++index) {
    text.append(index == 0 ? "{ " : ", ")
        .append(key_text(object.type->properties[index].key))
        .append(": ");
    print(object.values[index], text);
  }
  text += " }";
}

}  // namespace pasqal::lang::ajs
