#include "lang/ajs/listing.h"

#include <optional>
#include <utility>

#include "lang/ajs/lexer.h"
#include "lang/ajs/operators.h"

namespace pasqal::lang::ajs {
namespace {

// `t3.x` is a temporary, then the text `.x`.
struct Cell {
  std::string text;
  std::optional<std::uint32_t> number = {};
  bool is_label = false;
};

// An object literal stays in pieces until it is known where they go.
struct Term {
  Cell cell;
  std::span<const Key> keys = {};
  std::vector<Term> values = {};
};

Cell property_of(Cell object, const Key& key) {
  object.text +=
      is_valid_name(key.text) ? "." + std::string(key.text) : "[" + key_text(key.text) + "]";
  return object;
}

std::string constant_text(Value value) {
  if (value.tag == Tag::Boolean) {
    return value.bits != 0 ? "true" : "false";
  }
  // A literal has no sign, even the one that stands for the lowest integer.
  return value.tag == Tag::Int ? std::to_string(value.bits) : value_text(value);
}

class Lister {
 public:
  explicit Lister(const Code& code) : code_(code) {}

  Listing run() && {
    for (const Step& step : code_.steps) {
      translate(step);
    }
    listing_.text.shrink_to_fit();
    return std::move(listing_);
  }

 private:
  // The three labels of an `if` or a `while`, from the first.
  enum Label : std::uint8_t { End, Body, ElseOrTest, Count };

  void write(std::string_view operation, const Cell& first, const Cell& second = {},
             const Cell& result = {}) {
    std::string& text = listing_.text;
    text.append("(").append(operation);
    for (const Cell* cell : {&first, &second, &result}) {
      text += ", ";
      if (cell->number) {
        listing_.gaps.push_back(
            {static_cast<std::uint32_t>(text.size()), *cell->number, cell->is_label});
      }
      text += cell->text;
    }
    text += ")\n";
  }

  Cell temporary() { return {"", listing_.temporaries++}; }
  Cell label(Label which) const { return {"", constructs_.back() + which, true}; }
  Cell variable(const Step& step) const { return {code_.variables[step.index].name}; }
  Term pop() { return std::move(pop_last(stack_, 1).front()); }

  void compute(std::string_view operation, const Cell& first, const Cell& second = {}) {
    stack_.push_back({temporary()});
    write(operation, first, second, stack_.back().cell);
  }

  void assign(const Term& value, const Cell& target) {
    if (value.keys.empty()) {
      write("=", value.cell, {}, target);
    }
    for (std::size_t index = 0; index < value.keys.size(); ++index) {
      assign(value.values[index], property_of(target, value.keys[index]));
    }
  }

  Cell whole(const Term& value) {
    if (value.keys.empty()) {
      return value.cell;
    }
    Cell target = temporary();
    assign(value, target);
    return target;
  }

  void call(const Step& step) {
    std::vector<Cell> arguments;
    for (const Term& argument : pop_last(stack_, step.count)) {
      arguments.push_back(whole(argument));
    }
    for (const Cell& argument : arguments) {
      write("param", argument);
    }
    compute("call", {std::string(code_.callees[step.index].name.text)},
            {std::to_string(step.count)});
  }

  void store(const Step& step) {
    Cell target = variable(step);
    for (const Key& key : code_.keys_of(step)) {
      target = property_of(std::move(target), key);
    }
    assign(stack_.back(), target);
  }

  void open_construct() {
    constructs_.push_back(listing_.labels);
    listing_.labels += Count;
  }

  void close_construct() {
    write("label", label(End));
    constructs_.pop_back();
  }

  void branch(Label otherwise) {
    write("gotoc", pop().cell, label(Body));
    write("goto", label(otherwise));
    write("label", label(Body));
  }

  void translate(const Step& step) {
    switch (step.action) {
      case Action::Constant:
        return stack_.push_back({{constant_text(step.value)}});
      case Action::Read:
        return stack_.push_back({variable(step)});
      case Action::Unary:
        return compute(spelling_of(step.operation), pop().cell);
      case Action::Binary: {
        const std::vector<Term> operands = pop_last(stack_, 2);
        return compute(spelling_of(step.operation), operands.front().cell, operands.back().cell);
      }
      case Action::Property:
        return stack_.push_back({property_of(pop().cell, code_.keys_of(step).front())});
      case Action::Object:
        return stack_.push_back({{}, code_.keys_of(step), pop_last(stack_, step.count)});
      case Action::Call:
        return call(step);
      case Action::Guard:
      case Action::Reset:
        return;
      case Action::Assign:
      case Action::Store:
        return store(step);
      case Action::Drop:
        return stack_.pop_back();
      case Action::Return:
        return write("return", whole(pop()));
      case Action::If:
        open_construct();
        return branch(ElseOrTest);
      case Action::Else:
        write("goto", label(End));
        return write("label", label(ElseOrTest));
      case Action::EndIf:
        return close_construct();
      case Action::Loop:
        open_construct();
        return write("label", label(ElseOrTest));
      case Action::While:
        return branch(End);
      case Action::EndLoop:
        write("goto", label(ElseOrTest));
        return close_construct();
    }
  }

  const Code& code_;
  Listing listing_;
  std::vector<Term> stack_;
  std::vector<std::uint32_t> constructs_;  // The first label of each that is open.
};

}  // namespace

Listing list_quadruples(const Code& code) {
  return Lister(code).run();
}

void ListingWriter::append(const Listing& listing) {
  std::uint32_t copied = 0;
  for (const Listing::Gap& gap : listing.gaps) {
    text_.append(listing.text, copied, gap.position - copied);
    text_ += gap.is_label ? 'L' : 't';
    text_ += std::to_string(gap.number + (gap.is_label ? next_label_ : next_temporary_));
    copied = gap.position;
  }
  text_.append(listing.text, copied);
  next_temporary_ += listing.temporaries;
  next_label_ += listing.labels;
}

void ListingWriter::begin_function(std::string_view name) {
  text_.append("(function, ").append(name).append(", , )\n");
}

}  // namespace pasqal::lang::ajs
