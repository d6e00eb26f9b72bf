#pragma once

#include <memory>
#include <string>
#include <vector>

#include "lang/ajs/listing.h"
#include "lang/ajs/lowering.h"
#include "lang/ajs/type_set.h"

// What the front end leaves for the target, beside the quadruples.
namespace pasqal::lang::ajs {

struct Global {
  std::string name;
  DataTypePtr annotation;  // Null if it has none.
  TypeSet types;           // What it may hold at the end.
};

// Of a function, or of a stretch of top-level statements.
struct Body : Attachment {
  Listing listing;
  LiteralTable literals;
  bool calls = false;
  bool branches = false;
  std::vector<Global> globals;  // Those that a stretch declares, in order, or assigns.
};

// Of the whole file.
struct Outline : Attachment {
  // A type, a function, or a stretch with the globals that it declares.
  struct Piece {
    DataTypePtr type = {};
    SignaturePtr function = {};
    std::shared_ptr<const Body> body = {};
    std::size_t first_global = 0;
    std::size_t global_count = 0;
  };

  std::vector<Piece> pieces;  // These two are in source order.
  std::vector<Global> globals;
};

inline const Outline& outline_of(const ir::Program& program) {
  return static_cast<const Outline&>(*program.attachment);
}

}  // namespace pasqal::lang::ajs
