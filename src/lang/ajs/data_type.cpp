#include "lang/ajs/data_type.h"

#include <algorithm>
#include <utility>

#include "lang/ajs/lexer.h"

namespace pasqal::lang::ajs {
namespace {

std::shared_ptr<DataType> with_properties(std::string name,
                                          std::vector<DataType::Property> properties) {
  auto type = std::make_shared<DataType>();
  type->name = std::move(name);
  type->properties = std::move(properties);
  type->identity.add(type->name);
  for (std::uint32_t position = 0; position < type->properties.size(); ++position) {
    type->positions.emplace(type->properties[position].hash, position);
    type->identity.add(type->properties[position].key);
  }
  return type;
}

DataTypePtr make_basic_type(Tag tag) {
  auto type = with_properties(std::string(tag_name(tag)), {});
  type->tag = tag;
  type->shown = tag == Tag::Unknown ? unknown_type() : make_type({Type::Shape::Scalar, type->name});
  type->fingerprint = type->identity;
  return type;
}

}  // namespace

std::optional<std::uint32_t> DataType::position_of(std::uint64_t hash) const {
  const auto found = positions.find(hash);
  return found == positions.end() ? std::nullopt : std::optional(found->second);
}

const DataType::Property* DataType::find(std::uint64_t hash) const {
  const std::optional<std::uint32_t> position = position_of(hash);
  return position ? &properties[*position] : nullptr;
}

const DataTypePtr& basic_type(Tag tag) {
  static const std::vector<DataTypePtr> kByTag = [] {
    std::vector<DataTypePtr> types;
    for (int each = 0; each <= static_cast<int>(Tag::Unknown); ++each) {
      types.push_back(make_basic_type(static_cast<Tag>(each)));
    }
    return types;
  }();
  return kByTag[static_cast<std::size_t>(tag)];
}

DataTypePtr make_object_type(std::string name, std::vector<DataType::Property> properties) {
  auto type = with_properties(std::move(name), std::move(properties));
  Type shown{Type::Shape::Record, type->name};
  for (const DataType::Property& property : type->properties) {
    type->identity.add(property.type->identity);
    type->depth = std::max(type->depth, property.type->depth + 1);
    type->size += 1 + property.type->size;
    shown.fields.push_back(property.symbol);
    shown.structure.append(shown.structure.empty() ? "{ " : ", ").append(key_text(property.key));
    shown.structure.append(": ").append(property.type->name);
  }
  shown.structure += " }";
  type->shown = make_type(std::move(shown));
  type->fingerprint = type->shown->fingerprint;
  return type;
}

DataTypePtr make_shape(std::vector<DataType::Property> keys) {
  std::string name;
  for (const DataType::Property& each : keys) {
    name += (name.empty() ? "{ " : ", ") + key_text(each.key);
  }
  auto shape = with_properties(name + " }", std::move(keys));
  shape->is_shape = true;
  return shape;
}

std::string key_text(std::string_view key) {
  return is_valid_name(key) ? std::string(key) : '"' + std::string(key) + '"';
}

std::string Signature::parameter_list() const {
  std::string list;
  for (const DataTypePtr& parameter : parameters) {
    list += (list.empty() ? "" : ",") + parameter->name;
  }
  return "(" + list + ")";
}

void Overloads::add(SignaturePtr signature) {
  fingerprint.add(signature->symbol->fingerprint);
  signatures.push_back(std::move(signature));
}

std::string Overloads::name_of(const Signature& signature) const {
  return signature.symbol->name + (signatures.size() > 1 ? signature.parameter_list() : "");
}

}  // namespace pasqal::lang::ajs
