#pragma once

#include <array>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "lang/ajs/data_type.h"

namespace pasqal::lang::ajs {

// The types that a value may have at one point of a program. `Tag::Object` among its tags stands
// for every object type.
class TypeSet {
 public:
  TypeSet() = default;
  explicit TypeSet(Tag tag) : tags_(bit(tag)) {}
  explicit TypeSet(const DataTypePtr& type);
  // All that a variable's declaration permits. `annotation` is null if it has none.
  static TypeSet anything(const DataTypePtr& annotation);

  // Whether it grew.
  bool add(const TypeSet& other);

  bool empty() const { return tags_ == 0 && objects_.empty(); }
  bool has(Tag tag) const { return (tags_ & bit(tag)) != 0; }
  bool is_unknown() const { return has(Tag::Unknown); }
  bool is_null() const { return tags_ == bit(Tag::Null) && objects_.empty(); }
  bool has_objects() const { return has(Tag::Object) || !objects_.empty(); }
  bool has_only_objects() const { return (tags_ & ~bit(Tag::Object)) == 0; }
  bool has(const DataType& type) const;
  std::span<const DataTypePtr> objects() const { return objects_; }
  // Null unless there is just one.
  const DataType* only() const;

  // Whether some member is `type`, or converts to it.
  bool may_become(const DataType& type) const;

  // `null|int|Point`
  std::string text() const;
  Fingerprint fingerprint() const;

 private:
  static constexpr unsigned bit(Tag tag) { return 1U << static_cast<unsigned>(tag); }

  unsigned tags_ = 0;
  std::vector<DataTypePtr> objects_;  // By name.
};

inline constexpr std::array kBasicTags{Tag::Boolean, Tag::Character, Tag::Int, Tag::Float};

// A set as a fact that one unit publishes for others.
struct TypeSetFact : Attachment {
  explicit TypeSetFact(TypeSet set) : types(std::move(set)) { fingerprint = types.fingerprint(); }

  TypeSet types;
};

}  // namespace pasqal::lang::ajs
