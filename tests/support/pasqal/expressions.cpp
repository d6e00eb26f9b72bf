#include "support/pasqal/expressions.h"

#include <cctype>
#include <climits>

#include "support/draft.h"

namespace pasqal::test_support {
namespace {

constexpr int kAnyLevel = INT_MAX;

}  // namespace

std::string number(int value) {
  if (value == INT16_MIN) {
    return "(0 - 32767 - 1)";
  }
  return value < 0 ? join({"(0 - ", std::to_string(-value), ")"}) : std::to_string(value);
}

std::string Expressions::integer(int depth) {
  std::string sum = term(depth);
  const int more = depth <= 0 ? 0 : random_.among({0, 0, 1, 1, 1, 2, 3});
  for (int count = 0; count < more; ++count) {
    sum += removable(join({random_.among({" + ", " - "}), term(depth - 1)}));
  }
  return reducible("1", sum);
}

std::string Expressions::term(int depth) {
  const std::size_t choice = random_.below(depth <= 0 ? 13 : 20);
  if (choice < 8) {
    return name_of(*readable(&kInteger));
  }
  if (choice < 12) {
    return literal();
  }
  if (choice < 13) {
    return name_of(*readable(&kPointer)) + "^";
  }
  const std::string called = choice < 17 ? call(&kInteger, kAnyLevel, depth - 1) : "";
  return called.empty() ? join({"(", integer(depth - 1), ")"}) : reducible("1", called);
}

std::string Expressions::literal() {
  switch (random_.below(8)) {
    case 0:
      return number(random_.among({32767, 32766, -32768, -32767, 16384, -16384, -1}));
    case 1:
      return number(random_.among({127, 128, 255, 256, -128, -129, 15, 16, 17}));
    case 2:
      return number(random_.between(INT16_MIN, INT16_MAX));
    default:
      return number(random_.between(0, 6));
  }
}

std::string Expressions::condition(int depth) {
  const auto draw = [&]() -> std::string {
    switch (random_.below(depth <= 0 ? 6 : 11)) {
      case 0:
        return truth(depth);
      case 1:
        return membership(depth);
      case 6:
        return join({truth(depth - 1), random_.among({" = ", " <> "}), truth(depth - 1)});
      case 7:
      case 8:
      case 9: {
        std::string chain = truth(depth);
        for (int count = random_.between(1, 3); count > 0; --count) {
          chain += removable(join({random_.among({" and ", " or "}), truth(depth)}));
        }
        return chain;
      }
      case 10:  // Whether two addresses are equal does not depend on what they are.
        return join({pointer(kAnyLevel, 0), random_.among({" = ", " <> "}), pointer(kAnyLevel, 0)});
      default:
        return join({integer(depth - 1), random_.among({" < ", " > ", " < ", " > ", " = ", " <> "}),
                     integer(depth - 1)});
    }
  };
  return reducible(reducible("false", "true"), draw());
}

std::string Expressions::truth(int depth) {
  const std::size_t choice = random_.below(depth <= 0 ? 4 : 12);
  if (choice < 3) {
    return name_of(*readable(&kBoolean));
  }
  if (choice < 4) {
    return random_.among({"true", "false"});
  }
  const std::string called = choice < 7 ? call(&kBoolean, kAnyLevel, depth - 1) : "";
  return called.empty() ? join({"(", condition(depth - 1), ")"}) : reducible("true", called);
}

std::string Expressions::membership(int depth) {
  const Place* set = any_set();
  if (set == nullptr) {
    return truth(depth);
  }
  const int near = random_.between(set->type->low - 2, std::min(set->type->high + 2, INT16_MAX));
  return join({random_.one_in(2) ? number(near) : integer(depth - 1), " in ", name_of(*set)});
}

std::string Expressions::pointer(int level, int depth) {
  if (depth > 0 && random_.one_in(3)) {
    if (const std::string called = call(&kPointer, level, depth - 1); !called.empty()) {
      return reducible(address(0), called);
    }
  }
  if (random_.one_in(2)) {
    return address(level);
  }
  return name_of(*choose(random_, visible_.places, [&](const Place& place) {
    return place.type == &kPointer && place.level <= level;
  }));
}

std::string Expressions::address(int level) {
  return "@" + name_of(*choose(random_, visible_.places, [&](const Place& place) {
           return place.type == &kInteger && place.writable && place.level <= level;
         }));
}

std::string Expressions::value(const Type* type, int level, int depth) {
  if (type == &kPointer) {
    return pointer(level, depth);
  }
  return type == &kBoolean ? condition(depth) : integer(depth);
}

std::string Expressions::call(const Type* result, int level, int depth) {
  const Subprogram* callee = choose(random_, visible_.subprograms, [&](const Subprogram& one) {
    const bool affordable = one.finished ? one.cost * budget_.repetitions <= budget_.remaining
                                         : budget_.allows_recursion;
    // A pointer result leads no deeper than the scope that declares the function.
    return budget_.allows_calls && affordable && one.result == result && one.level - 1 <= level &&
           has_arguments_for(one);
  });
  if (callee == nullptr) {
    return {};
  }
  budget_.remaining -= callee->cost * budget_.repetitions;
  return call_of(*callee, number(random_.between(0, 3)), depth);
}

bool Expressions::has_arguments_for(const Subprogram& callee) {
  return std::ranges::all_of(callee.parameters, [&](const Parameter& parameter) {
    return writable(parameter.type) != nullptr;
  });
}

std::string Expressions::call_of(const Subprogram& callee, const std::string& counter, int depth) {
  std::string arguments = callee.depth.empty() ? "" : counter;
  // A long list of deep arguments would soon outgrow the machine's memory.
  const int argument_depth = callee.parameters.size() > 4 && !random_.one_in(4) ? 0 : depth;
  for (const auto& [type, by_reference] : callee.parameters) {
    arguments += arguments.empty() ? "" : ", ";
    arguments += by_reference ? target(type) : value(type, kAnyLevel, argument_depth);
  }
  return join({callee.name, "(", arguments, ")"});
}

const Place* Expressions::readable(const Type* type) {
  return choose(random_, visible_.places, [&](const Place& place) { return place.type == type; });
}

const Place* Expressions::writable(const Type* type) {
  return choose(random_, visible_.places,
                [&](const Place& place) { return place.type == type && place.writable; });
}

const Place* Expressions::any_set() {
  return choose(random_, visible_.places, [](const Place& place) { return place.type->is_set; });
}

std::string Expressions::target(const Type* type) {
  if (type == &kInteger && random_.one_in(7)) {
    return name_of(*readable(&kPointer)) + "^";
  }
  return name_of(*writable(type));
}

std::string Expressions::name_of(const Place& place) {
  std::string text = place.text;
  if (random_.one_in(25)) {
    text[0] = static_cast<char>(std::toupper(text[0]));
  }
  return text;
}

}  // namespace pasqal::test_support
