#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "engine/unit.h"
#include "syntax/mended_text.h"

namespace pasqal {

// A file's scopes and names, placed in today's source: what views and editors ask about.
struct Analysis {
  static constexpr std::int32_t kNoScope = -1;

  struct Scope {
    std::string name;
    std::int32_t parent = kNoScope;
    Span span;
    std::vector<std::size_t> definitions = {};  // In source order; fields are left out.
    std::shared_ptr<const ir::Procedure> procedure = {};
  };

  struct Definition {
    SymbolPtr symbol;
    Span span;
    std::int32_t scope;
    bool is_forward = false;  // The name may be used before this place.
    Span block = {};          // As in `Unit::Definition`.

    bool ends_out_of(std::uint32_t offset) const {
      return block.size() > 0 && !block.contains({offset, offset});
    }
  };

  struct Reference {
    Span span;
    std::size_t definition;
  };

  std::vector<Scope> scopes;  // In source order, so the program is the first.
  std::vector<Definition> definitions;
  std::vector<Reference> references;  // In source order.
  std::unordered_map<std::uint64_t, std::size_t> by_identity;

  const Definition* find(Fingerprint identity) const;
  // The innermost one.
  std::int32_t scope_at(std::uint32_t offset) const;
  // Innermost first, and without the hidden ones. Those declared after `offset` are included.
  std::vector<const Definition*> in_scope_at(std::uint32_t offset) const;
};

// References are most of the work, and diagnostics do without them.
enum class References : std::uint8_t { Skip, Collect };

Analysis analyse(const Unit& file, const syntax::MendedText& mended, References references);

// The quadruples of a file without errors.
ir::Program program_of(const Unit& file);

}  // namespace pasqal
