#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "ens2001/codegen/code.h"
#include "ir/program.h"

namespace pasqal::ens2001 {

// Spells the labels that one scope's code uses. A label is a prefix that says what it names,
// then the names that lead to it, each after a `_`: `p_outer_inner`, `v_outer_total`, `L3_outer`.
// Within a name, a `_` followed by a digit is an escape, so different paths give different labels.
class Labels {
 public:
  explicit Labels(const ir::Procedure& procedure);

  std::string entry() const;
  void append(std::string& out, const Place& place) const;

 private:
  void append_numbered(std::string& out, char prefix, std::int32_t number) const;
  void append_variable(std::string& out, const Place& place) const;

  const ir::Procedure& procedure_;
  std::string path_;  // Empty in the main program.
};

std::string argument_label(std::int32_t index);
void append_number(std::string& out, std::int64_t number);

}  // namespace pasqal::ens2001
