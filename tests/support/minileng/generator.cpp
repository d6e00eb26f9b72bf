#include "support/minileng/generator.h"

#include <array>
#include <utility>

#include "support/draft.h"
#include "support/minileng/expressions.h"

namespace pasqal::test_support {
namespace minileng {
namespace {

using std::to_string;

constexpr std::array kTypes{kInteger, kInteger, kCharacter, kBoolean};
// On both sides of where copies become loops, and of the reach of an ENS2001 offset.
constexpr std::array kLengths{1, 3, 3, 3, 33, 140};
constexpr int kDeepestAction = 6;
constexpr int kDeepestStatement = 2;

struct Action {
  std::string name;
  std::vector<Variable> parameters;  // The assignable ones are `ref`.
};

std::string declarator_of(const Variable& variable) {
  const std::string length = variable.length > 0 ? "[" + to_string(variable.length) + "]" : "";
  return join({variable.type, " ", variable.name, length});
}

// Each call spends some of the global `fuel`, and each loop has a counter that nothing else
// assigns, so every program ends.
class Generator {
 public:
  Generator(std::uint64_t seed, int size)
      : random_(seed),
        expressions_(random_, variables_, random_.one_in(3)),
        actions_left_(1 + (size / 12)),
        statements_(2 + (size / 25)) {}

  std::string program() { return "programa generado;\nentero fuel;" + contents(0, 0) + "\n"; }

 private:
  Variable new_variable() {
    const std::string_view type = random_.pick(kTypes);
    return {"x" + to_string(++names_), type, random_.one_in(3) ? random_.pick(kLengths) : 0};
  }

  std::string contents(int level, std::size_t first_own) {
    const std::size_t outer_actions = actions_.size();
    std::string text = "\nentero i0, i1;";
    std::string start = level == 0 ? "\nfuel := 30;" : "";
    for (int count = random_.between(0, 4) + (level == 0 ? 5 : 0); count > 0; --count) {
      variables_.push_back(new_variable());
      text += "\n" + declarator_of(variables_.back()) + ";";
      start += level == 0 && random_.one_in(2) ? "" : initialisation(variables_.back());
    }
    while (actions_left_ > 0 && level < kDeepestAction && (level == 0 || random_.one_in(2))) {
      text += removable(indented(action(level + 1)));
    }
    std::string body = statements(0) + report(first_own);
    if (level > 0) {
      body = "\nsi fuel > 0 ent" + indented("\nfuel := fuel - 1;" + body) + "\nfsi";
    }
    actions_.resize(outer_actions);
    variables_.resize(first_own);
    return text + "\nprincipio" + indented(start + body) + "\nfin";
  }

  std::string initialisation(const Variable& variable) {
    if (variable.length == 0) {
      return "\n" + variable.name + " := " + expressions_.literal(variable.type) + ";";
    }
    const std::string value =
        variable.type == kInteger ? "i0" : expressions_.literal(variable.type);
    return join({"\ni0 := 0;\nmq i0 < ", to_string(variable.length), "\n  ", variable.name,
                 "[i0] := ", value, ";\n  i0 := i0 + 1;\nfmq"});
  }

  std::string report(std::size_t first) {
    std::string text;
    for (std::size_t index = first; index < variables_.size(); ++index) {
      const auto& [name, type, length, assignable] = variables_[index];
      const std::string items =
          length == 0 ? name : join({name, "[0], ", name, "[", to_string(length - 1), "]"});
      text += removable("\nescribir(" + items + ", \" \");");
    }
    return text;
  }

  std::string action(int level) {
    --actions_left_;
    Action declared{"a" + to_string(++names_), {}};
    const std::size_t first_own = variables_.size();
    std::string header;
    for (int count = random_.among({0, 1, 2, 2, 3, 8}); count > 0; --count) {
      // Like a variable in sight, so that there is something to pass.
      Variable parameter = variables_[random_.below(first_own)];
      parameter.name = "p" + to_string(++names_);
      parameter.assignable = parameter.assignable && random_.one_in(2);
      header += header.empty() ? "" : "; ";
      header += (parameter.assignable ? "ref " : "val ") + declarator_of(parameter);
      declared.parameters.push_back(parameter);
      variables_.push_back(parameter);
    }
    actions_.push_back(declared);
    return "\naccion " + declared.name + "(" + header + ");" + contents(level, first_own);
  }

  std::string statements(int depth) {
    std::string text = reducible("\nescribir(0);", statement(depth));
    for (int count = random_.between(0, depth == 0 ? 2 * statements_ : 2); count > 0; --count) {
      text += removable(statement(depth));
    }
    return text;
  }

  std::string statement(int depth) {
    switch (random_.below(depth < kDeepestStatement ? 9 : 7)) {
      case 0:
      case 1:
        return call().value_or(write());
      case 2:
        return write();
      case 3:
        return vector_assignment().value_or(write());
      case 7:
        return selection(depth + 1);
      case 8:
        return loop(depth);
      default:
        return assignment().value_or(write());
    }
  }

  std::string write() {
    return join({"\nescribir(", expressions_.value(random_.pick(kTypes), 3), ", ",
                 random_.among({R"("\n")", R"(" ")", R"("; ñ\t")", R"("")"}), ");"});
  }

  std::optional<std::string> assignment() {
    const std::string_view type = random_.pick(kTypes);
    const std::optional<std::string> target = expressions_.place(type, true, 2);
    if (!target) {
      return std::nullopt;
    }
    return "\n" + *target + " := " + expressions_.stored(type) + ";";
  }

  std::optional<std::string> vector_assignment() {
    const Variable& from = random_.pick(variables_);
    const std::optional<std::string> to = expressions_.whole_vector(from, true);
    return to ? std::optional("\n" + *to + " := " + from.name + ";") : std::nullopt;
  }

  std::optional<std::string> argument(const Variable& parameter) {
    if (parameter.length > 0) {
      return expressions_.whole_vector(parameter, parameter.assignable);
    }
    return parameter.assignable ? expressions_.place(parameter.type, true, 2)
                                : expressions_.stored(parameter.type);
  }

  std::optional<std::string> call() {
    if (actions_.empty()) {
      return std::nullopt;
    }
    const Action& callee = random_.pick(actions_);
    std::string arguments;
    for (const Variable& parameter : callee.parameters) {
      const std::optional<std::string> given = argument(parameter);
      if (!given) {
        return std::nullopt;
      }
      arguments += (arguments.empty() ? "" : ", ") + *given;
    }
    return "\n" + callee.name + (arguments.empty() ? "" : "(" + arguments + ")") + ";";
  }

  std::string selection(int depth) {
    return join({"\nsi ", expressions_.value(kBoolean, 2), " ent", indented(statements(depth)),
                 random_.one_in(2) ? "" : removable("\nsi_no" + indented(statements(depth))),
                 "\nfsi"});
  }

  std::string loop(int depth) {
    const std::string counter = "i" + to_string(depth);
    std::string condition = counter + " < " + to_string(random_.between(0, 3));
    if (random_.one_in(3)) {
      condition = "(" + condition + ") and " + expressions_.value(kBoolean, 1);
    }
    variables_.push_back({counter, kInteger, 0, false});
    const std::string body = statements(depth + 1);
    variables_.pop_back();
    return join({"\n", counter, " := 0;\nmq ", condition,
                 indented(join({body, "\n", counter, " := ", counter, " + 1;"})), "\nfmq"});
  }

  Random random_;
  std::vector<Variable> variables_;
  std::vector<Action> actions_;
  Expressions expressions_;
  int actions_left_;
  int statements_;
  int names_ = 0;
};

}  // namespace
}  // namespace minileng

std::string generate_minileng(std::uint64_t seed, int size) {
  return minileng::Generator(seed, size).program();
}

}  // namespace pasqal::test_support
