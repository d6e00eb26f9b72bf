#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <utility>

#include "engine/checker.h"
#include "lang/ajs/type_rules.h"

namespace pasqal::lang::ajs {

// Says why no combination of types is legal at a vertex.
class TypeErrors {
 public:
  using Vertex = FlowGraph::Vertex;
  using Input = FlowGraph::Input;

  TypeErrors(const Code& code, const TypeRules& rules, Checker& checker)
      : code_(code), rules_(rules), checker_(checker) {}

  void explain(const Vertex& vertex);

 private:
  void operation(const Vertex& vertex);
  void property(const Vertex& vertex);
  void call(const Vertex& vertex);
  void sole_definition(const Vertex& call, const Signature& signature);
  // `kind` takes the name of the place, the type that it expects and that of the value.
  void misfit(Input value, const DataType& type, const DiagnosticKind& kind,
              std::string_view place);
  void misfit_literal(const Vertex& literal, const DataType& type);
  void no_such_property(const Key& key, const std::string& owner,
                        std::span<const DataType::Property> offered);

  // Null has an error of its own, which names the likely cause.
  void report_at(Input value, const DiagnosticKind& kind, std::vector<Phrase> arguments);
  void report(Diagnostic error);
  std::string text_of(Input value) const;

  const Code& code_;
  const TypeRules& rules_;
  Checker& checker_;
  // One value may serve several names.
  std::set<std::pair<std::uint32_t, std::uint32_t>> reported_;
};

}  // namespace pasqal::lang::ajs
