#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/attachment.h"
#include "engine/symbol.h"
#include "lang/ajs/value.h"

namespace pasqal::lang::ajs {

struct DataType;
using DataTypePtr = std::shared_ptr<const DataType>;

// What a key is looked up by.
inline std::uint64_t key_hash(std::string_view key) {
  return Fingerprint().add(".").add(key).value();
}

// A basic type, an object type, or the shape of an object literal.
struct DataType : Attachment {
  struct Property {
    std::string key;
    DataTypePtr type = {};  // These two are null in a shape.
    SymbolPtr symbol = {};
    std::uint64_t hash = key_hash(key);
  };

  Tag tag = Tag::Object;
  std::string name;
  bool is_shape = false;
  std::vector<Property> properties;

  Fingerprint identity;  // Its name and structure: types match if this does.
  TypePtr shown;         // For views and editors.
  std::int64_t depth = 0;
  std::int64_t size = 0;  // Its properties, nested ones included.
  std::unordered_map<std::uint64_t, std::uint32_t> positions;

  std::optional<std::uint32_t> position_of(std::uint64_t hash) const;
  const Property* find(std::uint64_t hash) const;
};

// For any tag but `Object`.
const DataTypePtr& basic_type(Tag tag);
// Keys must not repeat.
DataTypePtr make_object_type(std::string name, std::vector<DataType::Property> properties);
DataTypePtr make_shape(std::vector<DataType::Property> keys);

// In quotes, if it needs them.
std::string key_text(std::string_view key);

struct Signature {
  SymbolPtr symbol;
  std::vector<DataTypePtr> parameters;
  DataTypePtr result;
  bool is_doubtful = false;  // Its header has an error, so calls cannot be held to it.

  // `(int,float)`
  std::string parameter_list() const;
};

using SignaturePtr = std::shared_ptr<const Signature>;

// Functions of one name.
struct Overloads : Attachment {
  std::vector<SignaturePtr> signatures;

  void add(SignaturePtr signature);
  // What tells the scope of one from the others'.
  std::string name_of(const Signature& signature) const;
};

using OverloadsPtr = std::shared_ptr<const Overloads>;

}  // namespace pasqal::lang::ajs
