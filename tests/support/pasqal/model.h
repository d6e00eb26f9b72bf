#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "support/random.h"

// What the generator knows of the names in scope.
namespace pasqal::test_support {

struct Type {
  struct Field {
    std::string name;
    const Type* type;
  };

  std::string name;
  bool is_set = false;
  int low = 0;
  int high = 0;
  std::vector<Field> fields = {};  // Those that statements use; a large record has many more.
};

inline const Type kInteger{"integer"};
inline const Type kBoolean{"boolean"};
inline const Type kPointer{"^integer"};

// A constant, a variable or a field.
//
// No pointer dangles, because an address only goes where its variable outlives it: `level` is that
// of the scope whose call keeps this variable alive, and whatever it points to.
struct Place {
  std::string text;
  const Type* type;
  int level = 0;
  int accepts_level = 0;  // The deepest `level` of a pointer that may be stored here.
  bool writable = true;   // Constants are not, nor the counters that end loops and recursions.

  std::string_view root() const { return std::string_view(text).substr(0, text.find('.')); }
  bool is_field() const { return root().size() < text.size(); }
};

struct Parameter {
  const Type* type;
  bool by_reference;
};

struct Subprogram {
  std::string name;
  int level = 0;  // Of its body.
  const Type* result = nullptr;
  std::string depth = {};  // If it has one, a first parameter that counts its recursion down.
  std::vector<Parameter> parameters = {};
  bool finished = false;  // Until then, a call of it is recursive.
  int cost = 0;           // Roughly, the statements that one call runs.
};

// Copied on entry to a scope. The innermost names come last.
struct Visible {
  std::vector<const Type*> types;
  std::vector<Place> places;
  std::vector<Subprogram> subprograms;
};

// One of the items that pass `accept`, more often a late one. Null if there is none.
template <typename Item, typename Predicate>
const Item* choose(Random& random, const std::vector<Item>& items, const Predicate& accept) {
  std::vector<const Item*> accepted;
  for (const Item& item : items) {
    if (accept(item)) {
      accepted.push_back(&item);
    }
  }
  if (accepted.empty()) {
    return nullptr;
  }
  return accepted[std::max({random.below(accepted.size()), random.below(accepted.size())})];
}

}  // namespace pasqal::test_support
