#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "base/attachment.h"
#include "base/fingerprint.h"
#include "base/phrase.h"

namespace pasqal {

// Symbols and types never change and hold no position, so cached results can share them. One from
// an earlier version of the text may stand for today's: compare fingerprints, never addresses.
struct Symbol;
struct Type;
using SymbolPtr = std::shared_ptr<const Symbol>;
using TypePtr = std::shared_ptr<const Type>;

struct Type {
  // `Unknown` is the type of whatever has an error. It fits anywhere, so that no error follows.
  enum class Shape : std::uint8_t { Unknown, Scalar, Set, Record, Array };

  Shape shape = Shape::Unknown;
  std::string name = "?";
  std::int32_t low = 0;  // The bounds of a set, or of an array's indices.
  std::int32_t high = 0;
  TypePtr element = {};
  std::vector<SymbolPtr> fields = {};
  Fingerprint fingerprint = {};
  std::string structure = {};  // As its language writes it, if that is unlike Pascal.
  bool is_dynamic = false;     // It stands for whatever type the value has at run time.

  bool is_unknown() const { return shape == Shape::Unknown; }
  std::int32_t words() const;

  bool operator==(const Type& other) const { return fingerprint == other.fingerprint; }
};

// Types of one structure are equal if they have the same `origin`.
TypePtr make_type(Type draft, Fingerprint origin = {});
const TypePtr& unknown_type();

struct Symbol {
  enum class Kind : std::uint8_t {
    Program,
    Constant,
    Type,
    Variable,
    Parameter,
    Result,
    Field,
    Procedure,
    Function
  };
  enum class Passing : std::uint8_t { Value, Reference, CopyOut };

  Kind kind;
  TypePtr type = unknown_type();  // For a function, that of its result.
  std::int32_t value = 0;         // Of a constant.
  Passing passing = Passing::Value;
  std::vector<SymbolPtr> parameters = {};
  SymbolPtr function = {};  // Whose result this is.
  std::string body = {};    // The full name of a subprogram's scope.
  bool damaged = false;     // A subprogram whose header is a guess: calls cannot be held to it.
  std::uint8_t space = 0;   // Names clash only within one space.
  AttachmentPtr attachment = {};
  const Message* kind_word = nullptr;  // If its language has a word of its own for this kind.

  // `Checker::define` fills in the rest.
  std::string name = {};
  std::int32_t level = 0;
  Fingerprint key = {};          // What it is looked up by.
  Fingerprint identity = {};     // Tells it from all others in the file, and survives edits.
  Fingerprint fingerprint = {};  // Covers all that a user of it may depend on.

  bool is_variable() const {
    return kind == Kind::Variable || kind == Kind::Parameter || kind == Kind::Result;
  }
  bool is_subprogram() const { return kind == Kind::Procedure || kind == Kind::Function; }
};

Fingerprint fingerprint_of(const Symbol& symbol);

// "variable", "procedure"...
const Message& kind_name(const Symbol& symbol);
// "a variable", "a procedure"...
Phrase kind_with_article(Symbol::Kind kind);

}  // namespace pasqal
