#include "support/pasqal/generator.h"

#include <deque>

#include "support/draft.h"
#include "support/pasqal/statements.h"

namespace pasqal::test_support {
namespace {

constexpr int kBudget = 6000;
constexpr int kCallsInACountedRecursion = 15;
constexpr int kDeepestLevel = 4;

// The declarations of one scope, as they are being written.
struct Scope {
  Visible visible;
  int level = 0;
  std::vector<std::string> names = {};
  std::vector<std::string> counters = {};
  std::vector<Place> unset_pointers = {};
};

std::string section(std::string_view keyword, std::string_view declarations) {
  return declarations.empty() ? "" : removable(join({"\n", keyword, indented(declarations)}));
}

class Generator {
 public:
  Generator(std::uint64_t seed, int size)
      : random_(seed), size_(size), subprograms_left_(random_.between(0, 2 + (size / 10))) {}

  std::string program() {
    Scope scope;
    // Every scope can count on these, since nothing hides them.
    scope.visible.places = {{"total", &kInteger},
                            {"flag", &kBoolean},
                            {"anchor", &kPointer},
                            {.text = std::string(kFuel), .type = &kInteger, .writable = false}};
    scope.unset_pointers = {{"anchor", &kPointer}};
    const std::string globals =
        join({"\ntotal, ", kFuel, ": integer;\nflag: boolean;\nanchor: ^integer;"});
    const std::string declared = declarations(scope, globals);
    const std::string fuel = join({"\n", kFuel, " := ", number(random_.between(2, 12)), ";"});
    Subprogram main;
    return join({"program generated", random_.among({";", "();"}), declared, "\nbegin",
                 indented(removable(fuel) + body(scope, main)), "\nend.\n"});
  }

 private:
  std::string fresh(std::string_view prefix) { return join({prefix, std::to_string(++names_)}); }

  // Now and then, one that hides an outer variable. Pointers take no part in that: removing the
  // inner declaration must not turn an address into a number, or send it to an outer scope.
  std::string variable_name(Scope& scope, const Type* type) {
    const bool may_hide = type != &kPointer && type->fields.empty();
    const Place* hidden = choose(random_, scope.visible.places, [&](const Place& place) {
      return may_hide && place.type != &kPointer && place.text[0] == 'v' &&
             std::ranges::count(scope.names, place.root()) == 0;
    });
    std::string name =
        hidden != nullptr && random_.one_in(6) ? std::string(hidden->root()) : fresh("v");
    std::erase_if(scope.visible.places, [&](const Place& place) { return place.root() == name; });
    scope.names.push_back(name);
    return name;
  }

  // A variable, and its fields as places of their own.
  static void add(Scope& scope, const Place& variable, bool starts_unset) {
    scope.visible.places.push_back(variable);
    if (starts_unset && variable.type == &kPointer) {
      scope.unset_pointers.push_back(variable);
    }
    for (const auto& [name, type] : variable.type->fields) {
      add(scope, {join({variable.text, ".", name}), type, variable.level, variable.accepts_level},
          starts_unset);
    }
  }

  const Type* primitive() {
    return random_.among({&kInteger, &kInteger, &kInteger, &kInteger, &kBoolean, &kPointer});
  }

  const Type* any_type(const Scope& scope) {
    const auto& types = scope.visible.types;
    return !types.empty() && random_.one_in(4) ? random_.pick(types) : primitive();
  }

  std::string declarations(Scope& scope, std::string variables) {
    std::string constants;
    for (int count = random_.among({0, 0, 1, 2}); count > 0; --count) {
      const Type* type = random_.one_in(4) ? &kBoolean : &kInteger;
      constants += constant(scope, type,
                            type == &kBoolean ? random_.among({"true", "false"})
                                              : random_.among({"0", "1", "007", "32767", "300"}));
    }
    std::string types;
    for (int count = random_.between(0, scope.level == 0 ? 3 : 1); count > 0; --count) {
      Type& type = types_.emplace_back(Type{fresh("t")});
      const std::string definition =
          random_.one_in(2) ? set_type(scope, type, constants) : record_type(type);
      types += removable(join({"\n", type.name, " = ", definition, ";"}));
      scope.visible.types.push_back(&type);
      variables += variable_line(scope, &type);
    }
    const int lines = random_.one_in(6) ? 9 : random_.between(0, 3);
    for (int count = 0; count < lines; ++count) {
      variables += variable_line(scope, any_type(scope));
    }
    for (int count = random_.between(0, 2); count > 0; --count) {
      const std::string& name = scope.counters.emplace_back(fresh("i"));
      scope.visible.places.push_back({.text = name, .type = &kInteger, .writable = false});
      variables += removable(join({"\n", name, ": integer;"}));
    }
    return join({section("const", constants), section("type", types), section("var", variables),
                 subprograms(scope)});
  }

  std::string constant(Scope& scope, const Type* type, std::string_view value) {
    scope.visible.places.push_back({.text = fresh("c"), .type = type, .writable = false});
    return removable(join({"\n", scope.visible.places.back().text, " = ", value, ";"}));
  }

  std::string set_type(Scope& scope, Type& type, std::string& constants) {
    const int extent = random_.among({0, 5, 9, 14, 15, 16, 17, 31, 32, 40, 100, 255, 2100});
    type.is_set = true;
    type.low = random_.among({0, 0, 0, 1, 1, 3, 16, 1000, INT16_MAX - extent});
    type.high = type.low + extent;
    if (scope.level == 0 && random_.one_in(20)) {
      type.low = 0;
      type.high = INT16_MAX;
    }
    std::string high = number(type.high);
    if (random_.one_in(3)) {
      constants += constant(scope, &kInteger, high);
      high = reducible(high, scope.visible.places.back().text);
    }
    return join({"set of ", number(type.low), "..", high});
  }

  std::string record_type(Type& type) {
    std::string fields;
    for (int count = random_.between(1, 4); count > 0; --count) {
      if (random_.one_in(10)) {  // Pushes what follows beyond the reach of a short offset.
        std::string padding = fresh("pad");
        for (int more = random_.between(100, 150); more > 0; --more) {
          padding += ", " + fresh("pad");
        }
        fields += removable(join({"\n", padding, ": integer;"}));
      }
      type.fields.push_back({fresh("f"), primitive()});
      const Type::Field& field = type.fields.back();
      fields += removable(join({"\n", field.name, ": ", field.type->name, ";"}));
    }
    return join({"record", indented(fields), "\nend"});
  }

  std::string variable_line(Scope& scope, const Type* type) {
    // The largest sets stay out of frames: a recursion would not fit in the machine.
    if (scope.level > 0 && type->high - type->low == INT16_MAX) {
      return {};
    }
    std::string names;
    for (int count = random_.among({1, 1, 2, 2, 3}); count > 0; --count) {
      const std::string name = variable_name(scope, type);
      add(scope, {name, type, scope.level, scope.level}, true);
      names += count > 1 ? removable(name + ", ") : name;
    }
    return removable(join({"\n", names, ": ", type->name, ";"}));
  }

  std::string subprograms(Scope& scope) {
    std::string text;
    while (subprograms_left_ > 0 && scope.level < kDeepestLevel &&
           (scope.level == 0 || random_.one_in(2))) {
      --subprograms_left_;
      text += removable(subprogram(scope));
    }
    return scope.level == 0 ? text : indented(text);
  }

  std::string subprogram(Scope& parent) {
    Scope scope{.visible = parent.visible, .level = parent.level + 1};
    Subprogram self{.name = fresh("s"), .level = scope.level};
    self.result = random_.one_in(3) ? nullptr : primitive();
    std::string header = parameters(scope, self);
    if (self.result == nullptr) {
      header = join({"procedure ", self.name, "(", header, ");"});
    } else {
      header = header.empty() && random_.one_in(2) ? "" : join({"(", header, ")"});
      header = join({"function ", self.name, header, ": ", self.result->name, ";"});
      // A pointer result outlives the call.
      const int level = self.result == &kPointer ? parent.level : scope.level;
      add(scope, {self.name, self.result, level, level}, true);
    }
    scope.visible.subprograms.push_back(self);
    std::string text = join(
        {"\n", header, declarations(scope, ""), "\nbegin", indented(body(scope, self)), "\nend;"});
    self.finished = true;
    parent.visible.subprograms.push_back(self);
    return text;
  }

  std::string parameters(Scope& scope, Subprogram& self) {
    std::string text;
    if (random_.one_in(4)) {
      self.depth = fresh("depth");
      scope.visible.places.push_back({.text = self.depth, .type = &kInteger, .writable = false});
      text = self.depth + ": integer";
    }
    const int groups = random_.one_in(10) ? random_.between(6, 12) : random_.between(0, 3);
    for (int group = 0; group < groups; ++group) {
      const Type* type = any_type(scope);
      const bool by_reference = type->is_set || !type->fields.empty() || random_.one_in(3);
      text += join({text.empty() ? "" : "; ", by_reference ? "var " : ""});
      for (int count = random_.among({1, 1, 1, 2}); count > 0; --count) {
        const std::string name = variable_name(scope, type);
        // A `var` parameter may stand for a global, so it takes only addresses of globals.
        add(scope, {name, type, scope.level, by_reference ? 0 : scope.level}, false);
        self.parameters.push_back({type, by_reference});
        text += name + (count > 1 ? ", " : ": " + type->name);
      }
    }
    return text;
  }

  std::string body(const Scope& scope, Subprogram& self) {
    const int calls = self.depth.empty() ? 1 : kCallsInACountedRecursion;
    const int budget = (scope.level == 0 ? 10 * kBudget : kBudget) / calls;
    Statements statements(random_, scope.visible, scope.counters, budget);
    std::string text;
    for (const Place& pointer : scope.unset_pointers) {
      text +=
          join({"\n", pointer.text, " := ",
                reducible("@total", statements.expressions().address(pointer.accepts_level)), ";"});
    }
    text += statements.sequence(random_.between(0, 2 + (size_ / 16)), 3);
    text += call_children(scope, statements);
    for (const Place& place : scope.visible.places) {
      if (place.text == self.name) {
        text += statements.assignment_to(place);
      } else if (place.writable && place.level == scope.level &&
                 random_.one_in(scope.level == 0 ? 1 : 4)) {
        text += statements.observation(place);
      }
    }
    text += self.depth.empty() ? "" : statements.counted_recursion(self);
    self.cost = (1 + budget - statements.budget_left()) * calls;
    return text;
  }

  // So that little of the program is dead.
  static std::string call_children(const Scope& scope, Statements& statements) {
    std::string text;
    for (const Subprogram& callee : scope.visible.subprograms) {
      if (callee.level > scope.level) {
        text += statements.observed_call(callee);
      }
    }
    return text;
  }

  Random random_;
  int size_;
  int subprograms_left_;
  int names_ = 0;
  std::deque<Type> types_;
};

}  // namespace

std::string generate_pasqal(std::uint64_t seed, int size) {
  return Generator(seed, size).program();
}

}  // namespace pasqal::test_support
