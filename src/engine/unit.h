#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "engine/symbol_table.h"
#include "ir/program.h"

namespace pasqal {

// A scope is checked in parts, so that an edit of one leaves the others cached.
enum class Role : std::uint8_t {
  Scope,
  Forward,  // A header read ahead, where a subprogram may be called before it is declared.
  Header,
  Declarations,
  Body,
  Stretch  // One of the runs of statements that make up a main program without a `Body`.
};

// A question about the names outside a unit, and its answer.
struct Lookup {
  Fingerprint key;
  std::int32_t lowest_level = 0;
  std::optional<Fingerprint> answer;
  Uses uses;
  std::string name;
  SymbolTable::Index binding;  // Where the answer lay; of no use once its unit has ended.
  bool is_fact = false;        // See `Checker::publish`.
};

// A diagnostic, and what can only be added to it once the whole file's positions are known.
struct Finding {
  struct Origin {
    Fingerprint identity;  // Of the symbol whose declaration gets a note.
    Phrase text;
  };

  Diagnostic diagnostic;
  std::optional<Origin> origin = {};
  std::optional<std::uint8_t> missing_from = {};  // The space that lacks the name at its span.
};

// A place where a name is used.
struct Mention {
  Span span;
  Fingerprint identity;
};

struct Unit;
using UnitPtr = std::shared_ptr<const Unit>;

// What came of checking a stretch of text: the entry of the cache. It never changes, and rests on
// nothing but its key and the answers to its lookups. Its spans count from its own start.
struct Unit {
  struct Child {
    std::uint32_t offset;
    UnitPtr unit;
  };

  struct Definition {
    SymbolPtr symbol;
    Span span;
    Span block = {};  // If it is not empty, the name ends with this block, not with its scope.
  };

  Role role = Role::Scope;
  std::string name;  // The full name of a scope; empty for a part.
  std::uint32_t size = 0;
  Fingerprint text;  // With the patches in it.
  Fingerprint key;   // `text`, and what the unit knows of its surroundings without asking.
  Fingerprint slot;  // Its role and name: by this it is known again after an edit.
  std::vector<Lookup> lookups;

  std::vector<Binding> exports;  // What it leaves in the symbol table.
  std::vector<Definition> definitions;
  std::vector<Mention> mentions;
  std::vector<Finding> findings;
  bool lost_a_name = false;  // It declares something whose name is missing.
  // These sum up its children too, so that a pass over the file need not enter every scope.
  bool has_errors = false;
  bool has_findings = false;  // Or a lost name.
  std::uint32_t nested_scopes = 0;
  std::shared_ptr<const ir::Procedure> procedure;  // For a scope, that of its body.
  std::uint32_t procedure_offset = 0;

  AttachmentPtr attachment;
  std::vector<Child> children;
  // Scopes that went missing while the text was broken, perhaps into an unclosed comment.
  std::vector<UnitPtr> dormant;
};

}  // namespace pasqal
