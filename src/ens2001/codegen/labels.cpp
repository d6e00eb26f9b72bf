#include "ens2001/codegen/labels.h"

#include <fmt/core.h>

#include <array>
#include <charconv>

#include "base/unicode.h"
#include "ens2001/codegen/summary.h"

namespace pasqal::ens2001 {
namespace {

// A longer name or path is shown by its end and a digest, so that no line grows with the source.
constexpr std::size_t kLongestPath = 60;
constexpr std::size_t kKeptOfLongPath = 24;

void append_escaped(std::string& out, std::string_view path) {
  bool starts_name = true;
  for (const char c : path) {
    if (starts_name) {
      out += '_';
    }
    if (is_letter(c) || (is_digit(c) && !starts_name)) {
      out += c;
    } else if (c == '_') {
      out += "_0";
    } else if (c != '.') {
      out += fmt::format("_1{:02x}", static_cast<unsigned char>(c));
    }
    starts_name = c == '.';
  }
}

// `path` is one name, or several with dots between them.
void append_path(std::string& out, std::string_view path) {
  if (path.size() <= kLongestPath) {
    append_escaped(out, path);
    return;
  }
  const std::string_view last_name = path.substr(path.rfind('.') + 1);
  append_escaped(out, last_name.substr(0, kKeptOfLongPath));
  out += fmt::format("_2{:016x}", Fingerprint().add(path).value());
}

// The program's own name is left out.
void append_scope(std::string& out, std::string_view scope) {
  if (const std::size_t dot = scope.find('.'); dot != std::string_view::npos) {
    append_path(out, scope.substr(dot + 1));
  }
}

}  // namespace

Labels::Labels(const ir::Procedure& procedure) : procedure_(procedure) {
  append_scope(path_, procedure.name);
}

std::string Labels::entry() const {
  return path_.empty() ? "main" : "p" + path_;
}

void Labels::append(std::string& out, const Place& place) const {
  switch (place.symbol) {
    case Symbol::Number:
      return append_number(out, place.value);
    case Symbol::Local:
      return append_numbered(out, 'L', place.value);
    case Symbol::Variable:
      return append_variable(out, place);
    case Symbol::Cell:
      return append_numbered(out, 't', place.value + 1);
    case Symbol::String:
      return append_numbered(out, 's', place.value + 1);
    case Symbol::Callee:
      out += 'p';
      return append_scope(out, procedure_.callees[place.value]);
    case Symbol::Routine:
      out += text_of(static_cast<Routine>(place.value)).label;
      return;
    case Symbol::Argument:
      out += argument_label(place.value);
      return;
    case Symbol::StackLimit:
      out += kStackLimitLabel;
      return;
    case Symbol::SourceLine:
      return;
  }
}

void Labels::append_numbered(std::string& out, char prefix, std::int32_t number) const {
  out += prefix;
  append_number(out, number);
  out += path_;
}

// The variable's label serves for its first field.
void Labels::append_variable(std::string& out, const Place& place) const {
  const ir::Variable& variable = procedure_.variables[place.value];
  out += place.field > 0 ? 'f' : 'v';
  if (procedure_.owns(variable)) {
    out += path_;
  } else if (variable.level > 0) {
    append_scope(out, enclosing_name(procedure_, variable.level));
  }
  append_path(out, variable.name);
  if (place.field > 0) {
    append_path(out, variable.fields[place.field]);
  }
}

std::string argument_label(std::int32_t index) {
  return fmt::format("rt_argument{}", index + 1);
}

void append_number(std::string& out, std::int64_t number) {
  std::array<char, 20> digits{};
  const char* end = std::to_chars(digits.begin(), digits.end(), number).ptr;
  out.append(digits.data(), static_cast<std::size_t>(end - digits.data()));
}

}  // namespace pasqal::ens2001
