#include "lang/ajs/type_set.h"

#include <algorithm>
#include <bit>
#include <tuple>

namespace pasqal::lang::ajs {
namespace {

// Past this a set takes in every object type, which keeps checking linear.
constexpr std::size_t kMostObjectTypes = 64;

bool precedes(const DataTypePtr& first, const DataTypePtr& second) {
  return std::tuple(std::string_view(first->name), first->identity.value()) <
         std::tuple(std::string_view(second->name), second->identity.value());
}

}  // namespace

TypeSet::TypeSet(const DataTypePtr& type) {
  if (type->tag == Tag::Object) {
    objects_.push_back(type);
  } else {
    tags_ = bit(type->tag);
  }
}

TypeSet TypeSet::anything(const DataTypePtr& annotation) {
  TypeSet set = annotation ? TypeSet(annotation) : TypeSet(Tag::Object);
  set.tags_ |= annotation ? bit(Tag::Null) : bit(Tag::Object) - 1;
  return set;
}

bool TypeSet::add(const TypeSet& other) {
  bool grew = (other.tags_ & ~tags_) != 0;
  tags_ |= other.tags_;
  for (const DataTypePtr& type : other.objects_) {
    if (!has(*type)) {
      objects_.insert(std::ranges::upper_bound(objects_, type, precedes), type);
      grew = true;
    }
  }
  if (has(Tag::Object) || objects_.size() > kMostObjectTypes) {
    tags_ |= bit(Tag::Object);
    objects_.clear();
  }
  return grew;
}

bool TypeSet::has(const DataType& type) const {
  return has(type.tag) || std::ranges::any_of(objects_, [&](const DataTypePtr& each) {
           return each->identity == type.identity;
         });
}

const DataType* TypeSet::only() const {
  if (std::popcount(tags_) + objects_.size() != 1 || has(Tag::Object)) {
    return nullptr;
  }
  return tags_ == 0 ? objects_.front().get()
                    : basic_type(static_cast<Tag>(std::countr_zero(tags_))).get();
}

bool TypeSet::may_become(const DataType& type) const {
  if (is_unknown() || type.tag == Tag::Unknown) {
    return true;
  }
  if (type.tag == Tag::Object) {
    return has(type);
  }
  return std::ranges::any_of(kBasicTags,
                             [&](Tag tag) { return has(tag) && conversion_steps(tag, type.tag); });
}

std::string TypeSet::text() const {
  if (is_unknown()) {
    return "?";
  }
  std::string text;
  const auto append = [&](std::string_view name) {
    text.append(text.empty() ? "" : "|").append(name);
  };
  for (const Tag tag :
       {Tag::Null, Tag::Boolean, Tag::Character, Tag::Int, Tag::Float, Tag::Object}) {
    if (has(tag)) {
      append(tag_name(tag));
    }
  }
  for (const DataTypePtr& type : objects_) {
    append(type->name);
  }
  return text;
}

Fingerprint TypeSet::fingerprint() const {
  Fingerprint fingerprint;
  fingerprint.add(tags_);
  for (const DataTypePtr& type : objects_) {
    fingerprint.add(type->fingerprint);
  }
  return fingerprint;
}

}  // namespace pasqal::lang::ajs
