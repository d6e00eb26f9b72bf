#include "ir/join.h"

#include <algorithm>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace pasqal::ir {
namespace {

template <typename Element>
void append_all(std::vector<Element>& table, const std::vector<Element>& more) {
  table.insert(table.end(), more.begin(), more.end());
}

class Joiner {
 public:
  explicit Joiner(std::string name) : whole_{.name = std::move(name)} {}

  void append(const Scope& stretch) {
    const Procedure& part = *stretch.procedure;
    merge_variables(part);
    for (const Quad& quad : part.quads) {
      whole_.quads.push_back({quad.opcode, moved(quad.first), moved(quad.second),
                              moved(quad.result), quad.span.shifted(stretch.text_offset)});
    }
    append_all(whole_.callees, part.callees);
    append_all(whole_.strings, part.strings);
    append_all(whole_.literals, part.literals);
    whole_.label_count += part.label_count;
    whole_.temporary_count = std::max(whole_.temporary_count, part.temporary_count);
  }

  Procedure finish() && {
    const Span last = whole_.quads.empty() ? Span() : whole_.quads.back().span;
    whole_.quads.push_back({.opcode = Opcode::Return, .span = last});
    whole_.fingerprint = fingerprint_of(whole_);
    return std::move(whole_);
  }

 private:
  void merge_variables(const Procedure& part) {
    variables_.clear();
    for (const Variable& variable : part.variables) {
      const auto [entry, is_new] = by_name_.try_emplace(variable.name, whole_.variables.size());
      if (is_new) {
        whole_.variables.push_back(variable);
      }
      variables_.push_back(entry->second);
    }
  }

  Operand moved(Operand operand) const {
    switch (operand.kind) {
      case Operand::Kind::None:
      case Operand::Kind::Constant:
      case Operand::Kind::Temporary:
        break;
      case Operand::Kind::Variable:
        operand.value = variables_[operand.value];
        break;
      case Operand::Kind::Label:
        operand.value += whole_.label_count;
        break;
      case Operand::Kind::Callee:
        operand.value += static_cast<std::int32_t>(whole_.callees.size());
        break;
      case Operand::Kind::String:
        operand.value += static_cast<std::int32_t>(whole_.strings.size());
        break;
      case Operand::Kind::Literal:
        operand.value += static_cast<std::int32_t>(whole_.literals.size());
        break;
    }
    return operand;
  }

  Procedure whole_;
  std::unordered_map<std::string_view, std::int32_t> by_name_;
  std::vector<std::int32_t> variables_;  // Where those of the current stretch lie in `whole_`.
};

}  // namespace

Procedure join_stretches(std::string name, std::span<const Scope> stretches) {
  Joiner joiner(std::move(name));
  for (const Scope& stretch : stretches) {
    joiner.append(stretch);
  }
  return std::move(joiner).finish();
}

}  // namespace pasqal::ir
