#include "support/pasqal/statements.h"

#include <utility>

#include "support/draft.h"

namespace pasqal::test_support {
namespace {

constexpr int kExpressionDepth = 2;
constexpr int kMostPasses = 5;

std::string block(std::string_view statements) {
  return join({"\nbegin", indented(statements), "\nend;"});
}

std::string write_integer(std::string_view value) {
  return join({"\nwrite(", value, "); write(\" \");"});
}

std::string write_truth(std::string_view condition) {
  return join({"\nif (", condition, ") then write(\"T\"); else write(\"F\");"});
}

}  // namespace

std::string Statements::sequence(int count, int depth) {
  std::string statements;
  for (; count > 0; --count) {
    statements += removable(statement(depth));
  }
  return statements;
}

std::string Statements::statement(int depth) {
  budget_.remaining -= budget_.repetitions;
  switch (depth <= 0 ? -1 : random_.between(0, 15)) {
    case 0:
    case 1:
    case 2:
      return conditional(depth);
    case 3:
    case 4:
      return loop(depth);
    case 5:
      return fuelled_recursion();
    case 6:
      return random_.one_in(2) ? loop_over_any_variable() : crowded_sum();
    default:
      return simple_statement();
  }
}

std::string Statements::simple_statement() {
  const std::size_t choice = random_.below(12);
  if (choice < 2) {
    return output();
  }
  if (choice < 3) {
    return set_assignment();
  }
  const std::string called = choice < 6 ? expressions_.call(nullptr, INT16_MAX, 1) : "";
  return called.empty() ? assignment() : join({"\n", called, ";"});
}

std::string Statements::assignment() {
  if (random_.one_in(3)) {
    return assignment_to(*expressions_.writable(random_.among({&kBoolean, &kPointer})));
  }
  const std::string target = expressions_.target(&kInteger);
  const std::string update = random_.one_in(3) ? target + random_.among({" + ", " - "}) : "";
  return join({"\n", target, " := ", update, expressions_.integer(kExpressionDepth), ";"});
}

std::string Statements::assignment_to(const Place& place) {
  return join({"\n", place.text,
               " := ", expressions_.value(place.type, place.accepts_level, kExpressionDepth), ";"});
}

std::string Statements::set_assignment() {
  const Place* set = expressions_.any_set();
  if (set == nullptr) {
    return assignment();
  }
  if (!random_.one_in(3)) {
    return range_assignment(*set);
  }
  std::string sum = expressions_.target(set->type);
  for (int count = random_.between(1, 3); count > 0; --count) {
    sum += " + " + expressions_.target(set->type);
  }
  return join({"\n", set->text, " := ", random_.one_in(6) ? "[]" : sum, ";"});
}

std::string Statements::range_assignment(const Place& set) {
  const int low = set.type->low;
  const int high = set.type->high;
  const auto assign = [&](std::string_view first, std::string_view last) {
    return join({"\n", set.text, " := [", first, "..", last, "];"});
  };
  if (random_.one_in(25)) {  // Most likely a run-time error.
    const std::string first = expressions_.integer(1);
    return assign(first, expressions_.integer(1));
  }
  const int first = random_.one_in(3) ? low : random_.between(low, high);
  const int last = random_.among({high, first, first - 1, random_.between(first, high)});
  if (random_.one_in(2)) {
    return assign(number(first), number(last));
  }
  const std::string bound = expressions_.readable(&kInteger)->text;
  const bool is_first = random_.one_in(2);
  const std::string fits =
      is_first ? join({bound, " > ", number(low - 1)}) : join({bound, " < ", number(high)});
  return join({"\nif (", fits, ") then",
               block(is_first ? assign(bound, number(last)) : assign(number(first), bound))});
}

std::string Statements::output() {
  switch (random_.below(8)) {
    case 0:
      return random_.among({"\nwriteln();", "\nwriteln();", "\nwrite();"});
    case 1:
      return join({"\nwrite(\"",
                   random_.among({"", "text", "a;b", "\\n\\", "{x}", "año €", "// it's", "\t0"}),
                   "\");"});
    default:
      return join({"\nwrite(", expressions_.integer(kExpressionDepth), ");"});
  }
}

// Nested to the right, so that every left operand stays live until the innermost is known.
std::string Statements::crowded_sum() {
  std::string sum = expressions_.integer(kExpressionDepth);
  for (int count = random_.between(4, 14); count > 0; --count) {
    const std::string left = join({"(", expressions_.readable(&kInteger)->text, " + ",
                                   expressions_.integer(0), ")", random_.among({" + ", " - "})});
    sum = join({removable(left), "(", sum, ")"});
  }
  return write_integer(sum);
}

std::string Statements::conditional(int depth) {
  const auto branch = [&](std::string& statements) {
    const bool bare = random_.one_in(3);
    statements = bare ? simple_statement() : sequence(random_.between(0, 3), depth - 1);
    return bare ? reducible(block(""), indented(statements)) : block(statements);
  };
  std::string taken;
  std::string other;
  std::string text =
      join({"\nif (", expressions_.condition(kExpressionDepth), ") then", branch(taken)});
  if (random_.one_in(2)) {
    text += removable("\nelse" + branch(other));
  }
  return reducible(taken, text);
}

std::string Statements::loop(int depth) {
  if (counters_.empty()) {
    return simple_statement();
  }
  const std::string counter = counters_.back();
  counters_.pop_back();
  const bool allowed_recursion = std::exchange(budget_.allows_recursion, false);
  budget_.repetitions *= kMostPasses;
  const std::string body = sequence(random_.between(0, 4), depth - 1);
  std::string text;
  if (random_.one_in(3)) {
    const std::string sooner = join({" or (", expressions_.condition(1), ")"});
    text = join({"\n", counter, " := 0;\nrepeat", indented(body), "\n  ", counter, " := ", counter,
                 " + 1;\nuntil ((", counter, " > ", number(random_.below(kMostPasses)), ")",
                 random_.one_in(2) ? removable(sooner) : "", ");"});
  } else {
    text = for_loop(counter, body);
  }
  budget_.repetitions /= kMostPasses;
  budget_.allows_recursion = allowed_recursion;
  counters_.push_back(counter);
  return reducible(body, text);
}

std::string Statements::for_loop(const std::string& counter, const std::string& body) {
  const int extent = random_.between(-1, kMostPasses - 1);
  const int start = random_.among({0, 1, 1, -2, INT16_MAX - std::max(extent, 0), INT16_MIN + 1});
  std::string first = number(start);
  std::string last = number(start + extent);
  std::string leap;
  if (random_.one_in(3)) {
    // The body may change this variable; a sum that wraps round gives no pass.
    first = expressions_.readable(&kInteger)->text;
    last = join({first, " + ", number(std::max(extent, 0))});
  } else if (start <= 1 && random_.one_in(4)) {
    const std::string further = random_.one_in(2) ? counter + " + 1" : "32767";
    leap = removable(join({"\n", counter, " := ", further, ";"}));
  }
  return join({"\nfor (", counter, " := ", first, " to ", last, ") do", block(body + leap)});
}

// The index may be an outer variable, a `var` parameter or a pointer's target, so the body only
// reads.
std::string Statements::loop_over_any_variable() {
  const Place& index = *choose(random_, visible_.places, [](const Place& place) {
    return place.type == &kInteger && place.writable && !place.is_field();
  });
  budget_.allows_calls = false;
  const std::string body = write_integer(expressions_.integer(kExpressionDepth));
  budget_.allows_calls = true;
  const std::string first = random_.one_in(2) ? index.text : number(random_.between(-2, 2));
  return join({"\nfor (", index.text, " := ", first, " to ", first, " + 2) do", block(body)});
}

std::string Statements::fuelled_recursion() {
  const Subprogram* callee = choose(random_, visible_.subprograms, [&](const Subprogram& one) {
    return !one.finished && expressions_.has_arguments_for(one);
  });
  if (callee == nullptr) {
    return simple_statement();
  }
  const bool allowed_recursion = std::exchange(budget_.allows_recursion, true);
  std::string called = expressions_.call_of(*callee, number(random_.between(0, 1)), 1);
  if (callee->result == &kInteger) {
    called = join({expressions_.target(&kInteger), " := ", expressions_.integer(0), " + ", called});
  } else if (callee->result != nullptr) {
    const std::string_view compared = callee->result == &kPointer ? " = anchor" : "";
    called = join({expressions_.target(&kBoolean), " := ", called, compared});
  }
  const std::string body = removable(join({"\n", called, ";"})) + sequence(random_.below(2), 0);
  budget_.allows_recursion = allowed_recursion;
  return join(
      {"\nif (", kFuel, " > 0) then", block(join({"\n", kFuel, " := ", kFuel, " - 1;", body}))});
}

std::string Statements::counted_recursion(const Subprogram& self) {
  if (!expressions_.has_arguments_for(self)) {
    return {};
  }
  const auto again = [&] { return expressions_.call_of(self, self.depth + " - 1", 1); };
  std::string body;
  if (self.result == nullptr) {
    body = join({"\n", again(), ";", sequence(random_.below(2), 0)});
    body += random_.one_in(2) ? removable(join({"\n", again(), ";"})) : "";
  } else {
    body = join({"\n", self.name, " := ", again()});
    if (self.result == &kInteger && !random_.one_in(3)) {
      body += removable(" + " + (random_.one_in(2) ? again() : expressions_.integer(1)));
    }
    body += ";";
  }
  return removable(join({"\nif (", self.depth, " > 0) then", block(body)}));
}

std::string Statements::observed_call(const Subprogram& callee) {
  if (callee.cost > budget_.remaining || !expressions_.has_arguments_for(callee)) {
    return {};
  }
  budget_.remaining -= callee.cost;
  const std::string called = expressions_.call_of(callee, "2", 1);
  if (callee.result == nullptr) {
    return removable(join({"\n", called, ";"}));
  }
  if (callee.result == &kInteger) {
    return removable(write_integer(called));
  }
  return removable(write_truth(callee.result == &kPointer ? called + " = anchor" : called));
}

std::string Statements::observation(const Place& place) {
  if (place.type == &kInteger || place.type == &kPointer) {
    return removable(write_integer(place.type == &kPointer ? place.text + "^" : place.text));
  }
  if (place.type == &kBoolean) {
    return removable(write_truth(place.text));
  }
  std::string probes;
  if (place.type->is_set) {
    const Type& set = *place.type;
    for (const int member : {set.low, random_.between(set.low, set.high), set.high}) {
      probes += removable(write_truth(join({number(member), " in ", place.text})));
    }
  }
  return probes;
}

}  // namespace pasqal::test_support
