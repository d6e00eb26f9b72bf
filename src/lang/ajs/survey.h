#pragma once

#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "engine/checker.h"
#include "lang/ajs/data_type.h"
#include "lang/ajs/nodes.h"

namespace pasqal::lang::ajs {

// What the rest of a file must know of one top-level piece, wherever that stands.
struct Survey : Attachment {
  SymbolPtr type;                     // If it declares one.
  SignaturePtr function;              // If it is one.
  std::vector<std::string> assigned;  // The top-level variables that a function assigns.
  std::vector<std::pair<std::string, Tag>> properties;  // Of all the types in it.
};

// A piece is a function, a type declaration, or a stretch of other statements. A type is declared.
std::shared_ptr<const Survey> survey(std::span<const Node> piece, Checker& checker);

}  // namespace pasqal::lang::ajs
