#pragma once

#include <cstdint>
#include <string_view>

#include "engine/checker.h"
#include "lang/ajs/data_type.h"
#include "lang/ajs/nodes.h"

namespace pasqal::lang::ajs {

// The three name spaces. The attachment of a variable is its `DataType`, if it is declared with
// one; of a type, its `DataType`; of a function, its `Overloads`.
inline constexpr std::uint8_t kVariables = 0;
inline constexpr std::uint8_t kTypes = 1;
inline constexpr std::uint8_t kFunctions = 2;

// The spaces of facts.
inline constexpr std::uint8_t kHeldTypes = 3;  // What a top-level variable may hold by now.
inline constexpr std::uint8_t kAssignedInFunctions = 4;  // Present if some function assigns it.
inline constexpr std::uint8_t kPropertyTypes = 5;        // What a key may hold, in any object type.
inline constexpr std::uint8_t kResultType = 6;           // Of the current function, as `return`.

inline DataTypePtr type_of(const Symbol& symbol) {
  return std::static_pointer_cast<const DataType>(symbol.attachment);
}

// Of a keyword such as `int`; `Tag::Object` for any other type.
Tag tag_of(const Node& type);

// Reports a name that is no type, and gives the unknown type for it.
DataTypePtr resolve_type(const Node& name, Checker& checker);

// `block` sets it apart from its namesakes in other blocks. Null if the name is taken.
SymbolPtr declare_type(const Node& declaration, std::string_view block, Checker& checker);

// `annotation` may be null. The symbol is null if the name is taken.
SymbolPtr declare_variable(const Node& name, const DataTypePtr& annotation, std::string_view block,
                           Checker& checker);

// All of a function before its body.
Span header_span(const Node& function);
// For its callers. It reports nothing, which is left to `declare_parameters`.
SignaturePtr read_signature(const Node& function, Checker& checker);
void declare_parameters(const Node& function, Checker& checker);

}  // namespace pasqal::lang::ajs
