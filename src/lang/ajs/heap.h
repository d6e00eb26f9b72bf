#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <string>
#include <vector>

#include "lang/ajs/data_type.h"

namespace pasqal::lang::ajs {

// The objects of one run. None ever changes, so copying one is copying its word.
class Heap {
 public:
  struct Object {
    const DataType* type = nullptr;  // Null if the place is free.
    std::vector<Value> values;       // In the order of the type's properties.
  };

  // No object moves or is freed by this.
  Value add(Object object);
  const Object& operator[](Value value) const { return objects_[value.bits]; }

  // Frees what `roots` do not reach, if enough was added since the last time. Any word may be among
  // them. False if what is left is more than a run may keep.
  bool make_room(std::span<const std::int64_t> roots) {
    return weight_ < next_collection_ || collect(roots);
  }

  const std::string& type_name(Value value) const;
  void print(Value value, std::string& text) const;

 private:
  static constexpr std::size_t kFirstCollection = std::size_t{1} << 16;

  bool collect(std::span<const std::int64_t> roots);

  std::deque<Object> objects_;
  std::vector<std::uint32_t> free_;
  std::size_t weight_ = 0;  // In words.
  std::size_t next_collection_ = kFirstCollection;
};

}  // namespace pasqal::lang::ajs
