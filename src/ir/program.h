#pragma once

#include <any>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/attachment.h"
#include "base/fingerprint.h"
#include "ir/quad.h"

namespace pasqal::ir {

// A set holds one bit for each value from `low` to `high`.
struct SetBounds {
  std::int32_t low = 0;
  std::int32_t high = 0;

  std::int32_t words() const { return ((high - low) / 16) + 1; }

  bool operator==(const SetBounds&) const = default;
};

struct Variable {
  enum class Kind : std::uint8_t { Parameter, Result, Local };

  std::string name;        // Unique within its scope. Those the compiler makes up start with `$`.
  std::int32_t level = 0;  // Of the scope that declares it; 0 for a global.
  Kind kind = Kind::Local;
  // A `var` parameter holds an address, and an operand that names it means what lies there.
  bool by_reference = false;
  std::vector<std::string> fields = {};  // Of a record.
  std::optional<SetBounds> set = {};
  std::int32_t length = 0;  // Of an array: its cells take a word each, and count from 0.

  // The size of its value, wherever that lies.
  std::int32_t words() const {
    if (set) {
      return set->words();
    }
    if (length > 0) {
      return length;
    }
    return fields.empty() ? 1 : static_cast<std::int32_t>(fields.size());
  }
  // Where arrays have a name space of their own, an array's `name` ends in `[]`.
  std::string_view source_name() const { return std::string_view(name).substr(0, name.find('[')); }
  bool is_scalar() const { return !set && fields.empty() && length == 0; }

  bool operator==(const Variable&) const = default;
};

// A constant of a dynamically typed language: a value, a type or a key.
struct Literal {
  std::int64_t word = 0;
  std::string text;
};

// The quadruples of one scope. It holds no absolute position and nothing of another scope but
// names, so it stays valid while the rest of the file changes.
//
// Globals start as zero. Every other variable that is no parameter is zeroed or unset by
// quadruples at the start. A temporary may be written more than once, and is always written before
// it is read. The last quadruple is a `Return`.
struct Procedure {
  std::string name;                // `program.outer.inner`
  std::int32_t level = 0;          // 0 for the main program.
  std::int32_t integer_bits = 16;  // The width that checked arithmetic and input are held to.
  // Its own come first: parameters in order, the result, locals. Then the outer ones that it uses.
  std::vector<Variable> variables = {};
  std::vector<std::string> callees = {};  // By `Procedure::name`.
  std::vector<std::string> strings = {};  // UTF-8.
  std::vector<Literal> literals = {};
  std::int32_t temporary_count = 0;
  std::int32_t label_count = 0;
  std::vector<Quad> quads = {};
  std::string text = {};         // The source of its body.
  Fingerprint fingerprint = {};  // Changes whenever anything above does.
  // Code for the language's own machine, where the front end writes that itself.
  std::any native = {};

  bool owns(const Variable& variable) const { return variable.level == level; }
};

Fingerprint fingerprint_of(const Procedure& procedure);

// A procedure's place in today's text.
struct Scope {
  static constexpr std::int32_t kNoParent = -1;

  std::shared_ptr<const Procedure> procedure;
  std::int32_t parent = kNoParent;  // Index in `Program::scopes`.
  std::uint32_t text_offset = 0;    // Where `Procedure::text` starts in the source.
};

// Scopes come in the order of their bodies: nested ones before their parent, the main program last.
struct Program {
  std::vector<Scope> scopes;
  AttachmentPtr attachment = {};  // What the front end attached to the program's scope.
};

}  // namespace pasqal::ir
